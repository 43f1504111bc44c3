package org.stowbench.study.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.stowbench.study.analysis.Table.Entry;
import org.stowbench.study.analysis.Table.Mark;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Status;

/** Instance by solver, with the best marked. */
public final class InstanceTable {
  /** The instance and its class come before the cells. */
  public static final int LABELS = 2;

  private InstanceTable() {}

  static Table of(Comparison comparison) {
    List<Design.Reference> references =
        comparison.references().stream().filter(reference -> !reference.isByClass()).toList();
    List<String> headers = new ArrayList<>(List.of("Instance", "Class"));
    headers.addAll(comparison.columns());
    references.forEach(reference -> headers.add(ClassTables.heading(comparison, reference)));
    List<List<Entry>> rows = new ArrayList<>();
    for (Row row : comparison.rows()) {
      int decimals = Numbers.decimals(row.cells().stream().mapToDouble(Cell::value));
      List<Entry> entries =
          new ArrayList<>(
              List.of(Entry.of(row.subject().instance()), Entry.of(row.subject().group())));
      row.cells().forEach(cell -> entries.add(entry(row, cell, decimals)));
      for (Design.Reference reference : references) {
        entries.add(
            Optional.ofNullable(reference.values().get(row.subject().instance()))
                .map(
                    value ->
                        Entry.of(
                                value, Math.max(decimals, Numbers.decimals(DoubleStream.of(value))))
                            .marked(Mark.ASIDE))
                .orElse(Entry.NONE));
      }
      rows.add(entries);
    }
    return new Table(
        "By instance",
        comparison.legend() + " The best of each row is marked. A partial plan is never the best.",
        headers,
        LABELS,
        rows);
  }

  private static Entry entry(Row row, Cell cell, int decimals) {
    Entry entry = cell.hasPlan() ? Entry.of(cell.value(), decimals) : Entry.NONE;
    if (cell.isComplete()) {
      return row.cells().size() > 1 && !row.isPending() && row.compare(cell, row.best()) == 0
          ? entry.marked(Mark.BEST)
          : entry;
    }
    return entry
        .marked(
            cell.flaws().allMatch(status -> status == Status.PENDING) ? Mark.ASIDE : Mark.FLAWED)
        .remarked(
            cell.runs().size() == 1
                ? cell.runs().get(0).status().id()
                : Status.tally(cell.flaws()));
  }
}
