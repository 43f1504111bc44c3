package org.stowbench.ui.instance.grid;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.stowbench.ui.Theme;
import org.stowbench.ui.widgets.Widgets;

/** Draws a grid once. A fault has a mark as well as a colour. */
final class Painter {
  private static final int MARK = 7;

  private final GC gc;
  private final GridModel model;
  private final Geometry geometry;
  private final Range range;
  private final List<GridModel.Heading> headings;
  private final Color plain = Theme.background();
  private final Color raised = Theme.raised();
  private final Color selected = Theme.selection();
  private final Color ink = Theme.foreground();
  private final Color muted = Theme.muted();
  private final Color line = Theme.line();

  Painter(GC gc, GridModel model, Geometry geometry, Range range) {
    this.gc = gc;
    this.model = model;
    this.geometry = geometry;
    this.range = range;
    headings = model.headings();
  }

  void paint(Rectangle area, boolean focused) {
    fill(area, plain);
    int last = Math.min(model.rows(), geometry.firstRow() + geometry.pageRows());
    for (int row = geometry.firstRow(); row <= last; row++) {
      for (int column = 0; column < headings.size(); column++) {
        paintCell(row, column);
      }
    }
    Rectangle current = geometry.cell(range.row(), range.column());
    gc.setForeground(focused ? Theme.accent() : muted);
    gc.drawRectangle(current.x, current.y, current.width - 1, current.height - 1);
    if (focused) {
      gc.drawRectangle(current.x + 1, current.y + 1, current.width - 3, current.height - 3);
    }
    for (int row = geometry.firstRow(); row <= last; row++) {
      Rectangle box = geometry.cell(row, -1);
      frame(box, range.contains(row, range.left()) ? selected : raised);
      write(row < model.rows() ? model.rowLabel(row) : "+", box, true, muted);
    }
    Rectangle corner = geometry.cell(-1, -1);
    frame(new Rectangle(0, 0, area.width + 1, corner.height), raised);
    IntStream.range(0, headings.size()).forEach(this::paintHeading);
    frame(corner, raised);
  }

  private void paintCell(int row, int column) {
    Rectangle box = geometry.cell(row, column);
    GridModel.Content content = model.content(row, column);
    boolean faulty = content.fault().isPresent();
    boolean warned = content.warning().isPresent();
    Color ground = faulty ? Theme.errorBackground() : warned ? Theme.noticeBackground() : plain;
    boolean several = range.top() != range.bottom() || range.left() != range.right();
    frame(box, several && range.contains(row, column) ? selected : ground);
    boolean empty = content.text().isEmpty();
    write(
        empty ? content.hint() : content.text(),
        box,
        headings.get(column).numeric(),
        empty ? muted : ink);
    if (faulty || warned) {
      gc.setBackground(faulty ? Theme.error() : ink);
      gc.fillPolygon(new int[] {box.x, box.y, box.x + MARK, box.y, box.x, box.y + MARK});
    }
  }

  private void paintHeading(int column) {
    GridModel.Heading heading = headings.get(column);
    Rectangle box = geometry.cell(-1, column);
    int height = geometry.cell(0, column).height;
    frame(box, raised);
    write(heading.label(), new Rectangle(box.x, 1, box.width, height), heading.numeric(), ink);
    write(
        heading.unit(),
        new Rectangle(box.x, box.height - height, box.width, height),
        heading.numeric(),
        muted);
    if (heading.sorted() != 0) {
      int x = heading.numeric() ? box.x + 9 : box.x + box.width - 10;
      int y = height / 2 + 1;
      int rise = 3 * heading.sorted();
      gc.setBackground(Theme.accent());
      gc.fillPolygon(new int[] {x - 4, y + rise, x + 4, y + rise, x, y - rise});
    }
  }

  private void fill(Rectangle box, Color colour) {
    gc.setBackground(colour);
    gc.fillRectangle(box);
  }

  private void frame(Rectangle box, Color ground) {
    fill(box, line);
    fill(new Rectangle(box.x, box.y, box.width - 1, box.height - 1), ground);
  }

  private void write(String text, Rectangle box, boolean right, Color colour) {
    if (text.isEmpty()) {
      return;
    }
    int room = box.width - 2 * Geometry.PADDING;
    String shown = Widgets.shortened(gc, text, room);
    int indent = right ? room - gc.stringExtent(shown).x : 0;
    gc.setForeground(colour);
    gc.drawString(shown, box.x + Geometry.PADDING + indent, box.y + 4, true);
  }
}
