package org.stowbench.ui.plan.editor;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.stowbench.core.Decimals;
import org.stowbench.core.rule.Box;
import org.stowbench.render.BoxStyle;
import org.stowbench.render.ItemNames;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.plan.model.Phrases;
import org.stowbench.ui.plan.picture.Exhibit;
import org.stowbench.ui.widgets.Tables;

/** The boxes of the bin on show, selected together with those in the picture. */
final class BoxTable {
  private static final int SWATCH = 12;
  private static final int SAMPLE = 200;
  private static final int WIDEST = 180;

  private final Session session;
  private final Table table;
  private final Map<Integer, Image> swatches = new HashMap<>();
  private final int[] fitted = new int[Column.values().length];
  private Optional<Exhibit> listed = Optional.empty();
  private BitSet selected = new BitSet();

  /** The place in the loading order of the box in each row. */
  private int[] rows = {};

  private Column sortedBy = Column.STEP;
  private boolean descending;

  private enum Column {
    STEP("#", "The step of the loading order"),
    ITEM("Item", ""),
    X("x", "Along the length, from the far end"),
    Y("y", "Along the width"),
    Z("z", "The height of its bottom"),
    SIZE("Size", "As it lies, along x, y and z"),
    WEIGHT("Weight", ""),
    CARRIES("Carries", "The weight on top of it, passed down by area of contact"),
    GROUP("Group", ""),
    STOP("Stop", "");

    private final String title;
    private final String tip;

    Column(String title, String tip) {
      this.title = title;
      this.tip = tip;
    }

    boolean isText() {
      return this == ITEM || this == SIZE || this == GROUP;
    }

    BigDecimal number(Exhibit exhibit, Box box) {
      return switch (this) {
        case STEP -> BigDecimal.valueOf(box.index() + 1);
        case X -> box.low().x();
        case Y -> box.low().y();
        case Z -> box.low().z();
        case SIZE -> box.item().volume();
        case WEIGHT -> box.item().weight();
        case CARRIES -> exhibit.carried(box.index());
        case STOP -> BigDecimal.valueOf(box.item().stop().orElse(-1));
        case ITEM, GROUP -> BigDecimal.ZERO;
      };
    }

    String text(Exhibit exhibit, Box box) {
      return switch (this) {
        case ITEM -> ItemNames.of(box.item());
        case SIZE -> box.extent().sizeText();
        case GROUP -> box.item().group().orElse("");
        case STOP -> box.item().stop().isPresent() ? Decimals.exact(number(exhibit, box)) : "";
        case CARRIES -> Phrases.rounded(number(exhibit, box));
        default -> Decimals.exact(number(exhibit, box));
      };
    }

    Comparator<Box> order(Exhibit exhibit) {
      return this == ITEM || this == GROUP
          ? Comparator.comparing(box -> text(exhibit, box), String.CASE_INSENSITIVE_ORDER)
          : Comparator.comparing(box -> number(exhibit, box));
    }
  }

  BoxTable(Composite parent, Session session) {
    this.session = session;
    table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
    Ids.set(table, "plan.boxes");
    table.setHeaderVisible(true);
    // A scroll bar that hides itself would not tell that there are more columns.
    table.setScrollbarsMode(SWT.NONE);
    for (Column column : Column.values()) {
      TableColumn header =
          Tables.column(table, column.title, column.isText() ? SWT.LEFT : SWT.RIGHT, 0);
      header.setToolTipText(column.tip);

      header.addListener(SWT.Selection, event -> sortBy(column));
    }
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.Selection, event -> chosen());
    table.addListener(SWT.Dispose, event -> swatches.values().forEach(Image::dispose));
    session.onChange(this::sessionChanged);
  }

  Table control() {
    return table;
  }

  /** The width at which the table shows where each box is and how it lies, in whole columns. */
  int mainWidth() {
    return table.computeTrim(0, 0, IntStream.of(fitted).limit(Column.SIZE.ordinal() + 1).sum(), 0)
        .width;
  }

  /** The selected rows, or else all, under a heading. */
  List<List<String>> rows() {
    if (listed.isEmpty()) {
      return List.of();
    }
    Exhibit exhibit = listed.orElseThrow();
    List<List<String>> lines = new ArrayList<>();
    lines.add(Stream.of(Column.values()).map(column -> column.title).toList());
    IntStream.of(rows)
        .filter(box -> selected.isEmpty() || selected.get(box))
        .forEach(box -> lines.add(cells(exhibit, box)));
    return lines;
  }

  private static List<String> cells(Exhibit exhibit, int box) {
    return Stream.of(Column.values())
        .map(column -> column.text(exhibit, exhibit.load().boxes().get(box)))
        .toList();
  }

  private void sessionChanged() {
    if (!listed.equals(session.exhibit())) {
      listed = session.exhibit();
      list();
    } else if (!selected.equals(session.selected())) {
      showSelection();
    }
  }

  private void sortBy(Column column) {
    descending = column == sortedBy && !descending;
    sortedBy = column;
    table.setSortColumn(table.getColumn(column.ordinal()));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    list();
  }

  private void list() {
    rows = new int[0];
    listed.ifPresent(
        exhibit -> {
          Comparator<Box> order = sortedBy.order(exhibit);
          rows =
              exhibit.load().boxes().stream()
                  .sorted(descending ? order.reversed() : order)
                  .mapToInt(Box::index)
                  .toArray();
        });
    table.setItemCount(rows.length);
    table.clearAll();
    listed.ifPresent(this::widen);
    showSelection();
  }

  /**
   * Fits the columns to a sample of the rows. They only grow, and not once they are set by hand.
   */
  private void widen(Exhibit exhibit) {
    List<Box> boxes = exhibit.load().boxes();
    int stride = boxes.size() / SAMPLE + 1;
    GC gc = new GC(table);
    for (Column column : Column.values()) {
      String longest =
          IntStream.iterate(boxes.size() - 1, box -> box >= 0, box -> box - stride)
              .mapToObj(box -> column.text(exhibit, boxes.get(box)))
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      int text = Math.max(gc.stringExtent(longest).x, gc.stringExtent(column.title + "m").x);
      int width = Math.min(WIDEST, text + (column == Column.ITEM ? 34 : 14));
      TableColumn header = table.getColumn(column.ordinal());
      int given = fitted[column.ordinal()];
      if (!longest.isEmpty() && width > given && (given == 0 || header.getWidth() == given)) {
        header.setWidth(width);
        fitted[column.ordinal()] = header.getWidth();
      }
    }
    gc.dispose();
  }

  private void showSelection() {
    selected = session.selected();
    if (!selected.isEmpty() && selected.cardinality() == rows.length) {
      table.selectAll();
    } else {
      table.setSelection(
          IntStream.range(0, rows.length).filter(row -> selected.get(rows[row])).toArray());
    }
  }

  private void chosen() {
    selected = new BitSet();
    IntStream.of(table.getSelectionIndices()).forEach(row -> selected.set(rows[row]));
    session.select(selected.stream());
  }

  private void fill(TableItem row, int index) {
    if (listed.isEmpty() || index >= rows.length) {
      return;
    }
    Exhibit exhibit = listed.orElseThrow();
    BoxStyle style = exhibit.style(rows[index]);
    row.setText(cells(exhibit, rows[index]).toArray(String[]::new));
    row.setImage(
        Column.ITEM.ordinal(),
        style.atFault()
            ? Icons.get("error")
            : style.locked()
                ? Icons.get("lock")
                : swatches.computeIfAbsent(style.colour(), this::swatch));
  }

  /** As large as the icons that it shares a column with. */
  private Image swatch(int colour) {
    ImageDataProvider square =
        zoom -> {
          int size = 16 * zoom / 100;
          int margin = (16 - SWATCH) / 2 * zoom / 100;
          ImageData data = new ImageData(size, size, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
          data.alphaData = new byte[size * size];
          for (int y = margin; y < size - margin; y++) {
            for (int x = margin; x < size - margin; x++) {
              data.setPixel(x, y, colour);
              data.setAlpha(x, y, 255);
            }
          }
          return data;
        };
    return new Image(table.getDisplay(), square);
  }
}
