package org.stowbench.ui.instance.grid;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;

/** Where a grid's rows and columns are, and how far it is scrolled. Row and column -1 are heads. */
final class Geometry {
  static final int PADDING = 7;
  private static final int LEAST_WIDTH = 30;
  private static final int MOST_FITTED_WIDTH = 240;
  private static final int ROWS_MEASURED = 60;

  private final Canvas canvas;
  private final GridModel model;

  /** Widths that the user has set, by heading. */
  private final Map<String, Integer> dragged = new HashMap<>();

  private int[] widths = {};
  private int rowHeight = 1;
  private int headHeight;
  private int gutter;

  Geometry(Canvas canvas, GridModel model) {
    this.canvas = canvas;
    this.model = model;
  }

  /** Fits the columns to their first rows, and the scroll bars to the whole. */
  void measure() {
    GC gc = new GC(canvas);
    List<GridModel.Heading> headings = model.headings();
    int line = gc.getFontMetrics().getHeight();
    rowHeight = line + 9;
    headHeight =
        rowHeight
            + (headings.stream().allMatch(heading -> heading.unit().isEmpty()) ? 2 : line - 1);
    gutter = gc.stringExtent("0" + Math.max(10, model.rows())).x + PADDING;
    widths = new int[headings.size()];
    for (int column = 0; column < widths.length; column++) {
      int index = column;
      String longest =
          IntStream.range(0, Math.min(model.rows(), ROWS_MEASURED))
              .mapToObj(row -> model.content(row, index).text())
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      String label = headings.get(column).label();
      int least = column == 0 ? 140 : gc.stringExtent(label).x + 12;
      int fitted = Math.min(MOST_FITTED_WIDTH, Math.max(least, gc.stringExtent(longest).x + 6));
      widths[column] = dragged.getOrDefault(label, fitted + 2 * PADDING);
    }
    gc.dispose();
    fitScrollBars();
  }

  void fitScrollBars() {
    fit(canvas.getVerticalBar(), model.rows() + 1, pageRows(), 1);
    fit(
        canvas.getHorizontalBar(),
        IntStream.of(widths).sum(),
        canvas.getClientArea().width - gutter,
        30);
  }

  private static void fit(ScrollBar bar, int whole, int page, int step) {
    int shown = Math.max(1, Math.min(page, whole));
    bar.setValues(
        Math.max(0, Math.min(bar.getSelection(), whole - shown)),
        0,
        Math.max(1, whole),
        shown,
        step,
        shown);
    bar.setVisible(shown < whole);
  }

  void resize(int column, int right) {
    widths[column] = Math.max(LEAST_WIDTH, right - cell(0, column).x);
    dragged.put(model.headings().get(column).label(), widths[column]);
    fitScrollBars();
  }

  int columns() {
    return widths.length;
  }

  int pageRows() {
    return Math.max(1, (canvas.getClientArea().height - headHeight) / rowHeight);
  }

  int firstRow() {
    return canvas.getVerticalBar().getSelection();
  }

  Rectangle cell(int row, int column) {
    int x =
        column < 0
            ? 0
            : gutter
                - canvas.getHorizontalBar().getSelection()
                + IntStream.of(widths).limit(column).sum();
    int y = row < 0 ? 0 : headHeight + (row - firstRow()) * rowHeight;
    return new Rectangle(
        x, y, column < 0 ? gutter : widths[column], row < 0 ? headHeight : rowHeight);
  }

  int rowAt(int y) {
    return y < headHeight ? -1 : firstRow() + (y - headHeight) / rowHeight;
  }

  /** Past the last column it gives their number. */
  int columnAt(int x) {
    return x < gutter
        ? -1
        : (int) IntStream.range(0, widths.length).filter(column -> right(column) <= x).count();
  }

  /** The column whose right edge is at hand, to be dragged. */
  OptionalInt edgeAt(int x, int y) {
    return IntStream.range(0, widths.length)
        .filter(column -> y < headHeight && Math.abs(right(column) - x) <= 4)
        .findFirst();
  }

  private int right(int column) {
    return cell(0, column).x + widths[column];
  }

  void reveal(int row, int column) {
    canvas.getVerticalBar().setSelection(Math.min(row, Math.max(firstRow(), row - pageRows() + 1)));
    int beyond = Math.max(0, right(column) - canvas.getClientArea().width);
    ScrollBar across = canvas.getHorizontalBar();
    across.setSelection(across.getSelection() + Math.min(beyond, cell(0, column).x - gutter));
  }

  static int style() {
    return SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED;
  }
}
