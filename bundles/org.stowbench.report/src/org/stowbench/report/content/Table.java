package org.stowbench.report.content;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A table of text, cut to a length that can be read.
 *
 * @param omitted how many more rows there would be
 */
public record Table(String title, List<Column> columns, List<Row> rows, int omitted) {
  /**
   * A column's heading.
   *
   * @param share its width, relative to the other columns'
   */
  public record Column(String heading, int share, boolean numeric) {
    static Column text(String heading, int share) {
      return new Column(heading, share, false);
    }

    static Column number(String heading, int share) {
      return new Column(heading, share, true);
    }
  }

  /**
   * One row.
   *
   * @param colour of a swatch in front of the first cell
   */
  public record Row(List<String> cells, OptionalInt colour) {
    static Row of(String... cells) {
      return new Row(List.of(cells), OptionalInt.empty());
    }
  }

  static <T> Table of(
      String title, List<Column> columns, List<T> values, int most, Function<T, Row> row) {
    return new Table(
            title,
            columns,
            values.stream().limit(most).map(row).toList(),
            Math.max(0, values.size() - most))
        .withoutEmptyColumns();
  }

  /** Says what was cut, if anything was. */
  public Optional<String> remark() {
    return omitted == 0
        ? Optional.empty()
        : Optional.of("And " + Wording.number(omitted) + " more. The XLSX report lists them all.");
  }

  private Table withoutEmptyColumns() {
    List<Integer> used =
        IntStream.range(0, columns.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.cells().get(column).isEmpty()))
            .boxed()
            .toList();
    return new Table(
        title,
        used.stream().map(columns::get).toList(),
        rows.stream()
            .map(row -> new Row(used.stream().map(row.cells()::get).toList(), row.colour()))
            .toList(),
        omitted);
  }
}
