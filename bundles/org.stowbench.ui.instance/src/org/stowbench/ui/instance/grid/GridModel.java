package org.stowbench.ui.instance.grid;

import java.util.List;
import java.util.Optional;

/** What a grid shows, and where its edits go. */
public interface GridModel {
  /**
   * A column's head.
   *
   * @param unit shown after the label; may be empty
   * @param sorted 1 for ascending, -1 for descending, else 0
   * @param choices the usual entries, if there are any
   */
  record Heading(
      String label, String unit, String help, boolean numeric, int sorted, List<String> choices) {}

  /** What a cell shows. A hint stands in grey where there is no text. */
  record Content(String text, String hint, Optional<String> fault, Optional<String> warning) {}

  List<Heading> headings();

  /** How many rows there are. One more is drawn, in which a new row is typed. */
  int rows();

  /** The number at the row's left. */
  String rowLabel(int row);

  Content content(int row, int column);

  /** What would be wrong with this text in the cell. */
  Optional<String> check(int row, int column, String text);

  void enter(int row, int column, String text);

  void sort(int column);
}
