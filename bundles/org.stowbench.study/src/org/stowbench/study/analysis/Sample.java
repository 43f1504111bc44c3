package org.stowbench.study.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.stowbench.study.results.Status;

/**
 * The rows over which columns can fairly be averaged: those that every column solved completely. A
 * column that solved none of them has no mean, and does not take the others' means away.
 *
 * @param all the rows that it is drawn from
 * @param columns those that have a mean
 */
public record Sample(List<Row> all, List<Row> common, Set<Integer> columns) {
  public static Sample of(List<Row> rows) {
    Set<Integer> columns = new TreeSet<>();
    for (Row row : rows) {
      IntStream.range(0, row.cells().size())
          .filter(column -> row.cells().get(column).isComplete())
          .forEach(columns::add);
    }
    List<Row> common =
        rows.stream()
            .filter(
                row ->
                    !columns.isEmpty()
                        && columns.stream()
                            .allMatch(column -> row.cells().get(column).isComplete()))
            .toList();
    return new Sample(rows, common, common.isEmpty() ? Set.of() : columns);
  }

  /** What kept the column's runs from counting, such as {@code 2 partial, 1 failed}. */
  public String flaws(int column) {
    return Status.tally(all.stream().flatMap(row -> row.cells().get(column).flaws()));
  }

  long flawed(int column) {
    return all.stream().filter(row -> !row.cells().get(column).isComplete()).count();
  }

  Table.Entry size() {
    return common.size() == all.size()
        ? Table.Entry.of(all.size())
        : Table.Entry.of(common.size() + " of " + all.size());
  }

  Optional<Double> mean(int column, ToDoubleBiFunction<Row, Cell> value) {
    return columns.contains(column)
        ? Optional.of(
            common.stream()
                .mapToDouble(row -> value.applyAsDouble(row, row.cells().get(column)))
                .average()
                .orElseThrow())
        : Optional.empty();
  }
}
