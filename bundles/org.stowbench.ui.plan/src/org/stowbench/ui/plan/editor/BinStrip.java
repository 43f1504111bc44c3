package org.stowbench.ui.plan.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.PackedBin;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;
import org.stowbench.ui.Words;
import org.stowbench.ui.plan.model.Phrases;
import org.stowbench.ui.plan.model.Selection;
import org.stowbench.ui.plan.picture.Navigation;
import org.stowbench.ui.plan.picture.Screen;
import org.stowbench.ui.widgets.Widgets;

/**
 * A card for each bin, in as many columns as fit. Only the cards in sight are drawn, so the number
 * of bins does not matter.
 */
final class BinStrip {
  private static final int LEAST_CARD_WIDTH = 150;
  private static final int MOST_CARD_WIDTH = 400;
  private static final int GAP = 5;
  private static final int BAR = 4;

  private final Session session;
  private final Canvas canvas;
  private final ScrollBar scroll;
  private final int lineHeight;
  private final Thumbnails thumbnails;
  private Runnable onOpen = () -> {};
  private List<Object> drawn = List.of();
  private int current;
  private int aimedAt = -1;

  BinStrip(Composite parent, Session session) {
    this.session = session;
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    // A scroll bar that hides itself would not tell that there are more bins.
    canvas.setScrollbarsMode(SWT.NONE);
    scroll = canvas.getVerticalBar();
    thumbnails = new Thumbnails(canvas);
    GC measure = new GC(canvas);
    lineHeight = measure.getFontMetrics().getHeight();
    measure.dispose();
    Ids.set(canvas, "plan.bins");
    Screen.name(canvas, "The plan's bins");
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> reveal());
    canvas.addListener(SWT.MouseDown, event -> choose(binAt(canvas, event.x, event.y)));
    canvas.addListener(SWT.MouseDoubleClick, event -> onOpen.run());
    canvas.addListener(
        SWT.MouseHover, event -> canvas.setToolTipText(tip(binAt(canvas, event.x, event.y))));
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    scroll.addListener(SWT.Selection, event -> canvas.redraw());
    session.onChange(this::sessionChanged);
  }

  Control control() {
    return canvas;
  }

  /** What a double click or Enter does. */
  void onOpen(Runnable action) {
    onOpen = action;
  }

  /** The bin whose card is at a point of some control, or -1. */
  int binAt(Control control, int x, int y) {
    Point at = canvas.getDisplay().map(control, canvas, x, y);
    if (!canvas.getClientArea().contains(at)) {
      return -1;
    }
    int column = Math.min(columns() - 1, at.x / cellWidth());
    int bin = (at.y + scroll.getSelection()) / cellHeight() * columns() + column;
    return bin < session.bins() ? bin : -1;
  }

  /** Marks the bin that dragged boxes would go to; -1 for none. */
  void aimAt(int bin) {
    if (bin != aimedAt) {
      aimedAt = bin;
      canvas.redraw();
    }
  }

  private int columns() {
    return columns(canvas.getClientArea());
  }

  /** The fewest columns, and so the largest cards, with which every bin is in sight. */
  private int columns(Rectangle area) {
    int most = Math.max(1, area.width / LEAST_CARD_WIDTH);
    return IntStream.range(area.width / MOST_CARD_WIDTH + 1, most)
        .filter(columns -> rows(columns) * cellHeight(area.width / columns) <= area.height)
        .findFirst()
        .orElse(most);
  }

  private int rows(int columns) {
    return (session.bins() + columns - 1) / columns;
  }

  private int cellWidth() {
    return Math.max(4 * GAP, canvas.getClientArea().width / columns());
  }

  private int cellHeight() {
    return cellHeight(cellWidth());
  }

  private int cellHeight(int width) {
    return pictureHeight(width) + 2 * lineHeight + BAR + 3 * GAP;
  }

  private static int pictureHeight(int width) {
    return width * 3 / 5;
  }

  private void sessionChanged() {
    List<Object> now = List.of(session.exhibit());
    if (!now.equals(drawn)) {
      drawn = now;
      boolean moved = current != session.selection().bin();
      current = session.selection().bin();
      if (moved) {
        reveal();
      } else {
        scrollTo(scroll.getSelection());
      }
    }
  }

  private void reveal() {
    int top = current / columns() * cellHeight();
    int least = top + cellHeight() - canvas.getClientArea().height;
    scrollTo(Math.min(top, Math.max(least, scroll.getSelection())));
  }

  private void scrollTo(int y) {
    // Judged by the whole width, which the bar itself does not change.
    Rectangle whole = canvas.getBounds();
    int columns = columns(whole);
    scroll.setVisible(rows(columns) * cellHeight(whole.width / columns) > whole.height);
    int page = Math.max(1, canvas.getClientArea().height);
    int total = Math.max(page, rows(columns()) * cellHeight());
    scroll.setValues(
        Math.max(0, Math.min(y, total - page)), 0, total, page, cellHeight() / 3, page);
    canvas.redraw();
  }

  private void choose(int bin) {
    canvas.setFocus();
    if (bin >= 0 && bin < session.bins() && bin != session.nextSelection().bin()) {
      session.select(Selection.ofBin(bin));
    }
  }

  private void key(Event event) {
    int from = session.nextSelection().bin();
    int page = Math.max(1, canvas.getClientArea().height / cellHeight()) * columns();
    switch (event.keyCode) {
      case SWT.HOME -> choose(0);
      case SWT.END -> choose(session.bins() - 1);
      case SWT.PAGE_UP -> choose(Math.max(0, from - page));
      case SWT.PAGE_DOWN -> choose(Math.min(session.bins() - 1, from + page));
      case SWT.CR, SWT.KEYPAD_CR -> onOpen.run();
      default ->
          choose(from + Navigation.rightwards(event) + Navigation.downwards(event) * columns());
    }
  }

  private String tip(int bin) {
    if (bin < 0) {
      return "";
    }
    Overview overview = session.overview().orElseThrow();
    PackedBin packed = overview.verdict().plan().bins().get(bin);
    return Dialogs.literal(
        "Bin %d: %s, %s\n%s, %s full"
            .formatted(
                bin + 1,
                packed.bin(),
                overview.verdict().problem().bin(packed.bin()).size().sizeText(),
                Phrases.boxes(packed.placements().size()),
                Decimals.percent(overview.fills().get(bin))));
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setBackground(Theme.background());
    gc.fillRectangle(area);
    if (session.overview().isEmpty()) {
      return;
    }
    Overview overview = session.overview().orElseThrow();
    int top = scroll.getSelection();
    int end = Math.min(session.bins(), ((top + area.height) / cellHeight() + 1) * columns());
    for (int bin = top / cellHeight() * columns(); bin < end; bin++) {
      int x = bin % columns() * cellWidth() + GAP;
      int y = bin / columns() * cellHeight() - top + GAP;
      paintCard(gc, overview, bin, new Rectangle(x, y, cellWidth() - 2 * GAP, cellHeight() - GAP));
    }
  }

  private void paintCard(GC gc, Overview overview, int bin, Rectangle card) {
    PackedBin packed = overview.verdict().plan().bins().get(bin);
    Thumbnails.Subject subject =
        new Thumbnails.Subject(
            overview.verdict().problem(),
            packed,
            session.colouring(),
            Screen.theme(),
            card.width - 2,
            pictureHeight(cellWidth()));
    thumbnails.of(bin, subject).ifPresent(image -> gc.drawImage(image, card.x + 1, card.y + 1));
    int left = card.x + GAP;
    int room = card.width - 2 * GAP;
    int y = card.y + pictureHeight(cellWidth()) + 3;
    gc.setForeground(Theme.foreground());
    gc.drawString(Widgets.shortened(gc, (bin + 1) + " · " + packed.bin(), room), left, y, true);
    double fill = overview.fills().get(bin).doubleValue();
    String percent = Math.round(100 * fill) + "%";
    int percentWidth = gc.stringExtent(percent).x;
    y += lineHeight;
    gc.setForeground(Theme.muted());
    String boxes = Phrases.boxes(packed.placements().size());
    boolean fits = gc.stringExtent(boxes).x < room - percentWidth;
    gc.drawString(fits ? boxes : Words.number(packed.placements().size()), left, y, true);
    gc.drawString(percent, left + room - percentWidth, y, true);
    y += lineHeight + 2;
    boolean faulty = overview.faultyBins().contains(bin);
    gc.setBackground(Theme.line());
    gc.fillRectangle(left, y, room, BAR);
    gc.setBackground(faulty ? Theme.error() : Theme.accent());
    gc.fillRectangle(left, y, (int) Math.round(room * Math.min(1, fill)), BAR);
    if (faulty) {
      gc.drawImage(Icons.get("error"), card.x + card.width - 20, card.y + 4);
    }
    if (session
        .exhibit()
        .filter(shown -> !shown.revision().locks().in(bin).isEmpty())
        .isPresent()) {
      gc.drawImage(Icons.get("lock"), card.x + 4, card.y + 4);
    }
    boolean marked = bin == current || bin == aimedAt;
    gc.setForeground(marked ? Theme.accent() : Theme.line());
    gc.setLineWidth(bin == aimedAt || marked && canvas.isFocusControl() ? 3 : marked ? 2 : 1);
    gc.drawRoundRectangle(card.x, card.y, card.width - 1, card.height - 1, 5, 5);
  }
}
