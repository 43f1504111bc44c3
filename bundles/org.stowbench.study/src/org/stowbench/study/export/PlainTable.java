package org.stowbench.study.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stowbench.study.analysis.Table;

/** A table for a terminal. */
public final class PlainTable {
  private PlainTable() {}

  /** The title and the aligned rows. A star follows the best of a row. */
  public static String text(String title, Table table) {
    if (table.rows().isEmpty()) {
      return title + "\n  " + table.note() + "\n";
    }
    List<List<String>> lines = new ArrayList<>();
    lines.add(table.headers().stream().map(header -> header + " ").toList());
    table
        .rows()
        .forEach(
            row ->
                lines.add(
                    row.stream()
                        .map(
                            entry ->
                                entry.text().replaceAll("\\p{Cntrl}", " ")
                                    + (entry.mark() == Table.Mark.BEST ? "*" : " "))
                        .toList()));
    int[] widths =
        IntStream.range(0, table.headers().size())
            .map(
                column ->
                    lines.stream().mapToInt(line -> line.get(column).length()).max().orElseThrow())
            .toArray();
    StringBuilder text = new StringBuilder(title).append('\n');
    for (List<String> line : lines) {
      text.append(
              IntStream.range(0, widths.length)
                  .mapToObj(
                      column ->
                          String.format(
                              "  %" + (column < table.labels() ? "-" : "") + widths[column] + "s",
                              line.get(column)))
                  .collect(Collectors.joining())
                  .stripTrailing())
          .append('\n');
    }
    return text.toString();
  }
}
