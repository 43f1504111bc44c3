package org.stowbench.ui.instance.grid;

/** The selected cells: a rectangle from the current cell to a far corner. */
public record Range(int row, int column, int farRow, int farColumn) {
  public static Range at(int row, int column) {
    return new Range(row, column, row, column);
  }

  public int top() {
    return Math.min(row, farRow);
  }

  public int bottom() {
    return Math.max(row, farRow);
  }

  public int left() {
    return Math.min(column, farColumn);
  }

  public int right() {
    return Math.max(column, farColumn);
  }

  boolean contains(int someRow, int someColumn) {
    return top() <= someRow && someRow <= bottom() && left() <= someColumn && someColumn <= right();
  }

  Range to(int otherRow, int otherColumn) {
    return new Range(row, column, otherRow, otherColumn);
  }

  Range within(int lastRow, int lastColumn) {
    return new Range(
        clamp(row, lastRow),
        clamp(column, lastColumn),
        clamp(farRow, lastRow),
        clamp(farColumn, lastColumn));
  }

  private static int clamp(int index, int last) {
    return Math.max(0, Math.min(index, last));
  }
}
