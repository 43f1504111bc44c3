package org.stowbench.study.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Measure;
import org.stowbench.study.results.Results;

/**
 * Instances by solvers, or by variants, in one measure.
 *
 * @param rows every instance
 * @param finished the instances with no pending run. Only they are ranked and averaged.
 */
public record Comparison(
    Results results,
    Focus focus,
    Measure measure,
    List<String> columns,
    List<Row> rows,
    List<Row> finished) {

  /** Variants with different objectives cannot be compared by it, so they are by bins used. */
  public static Comparison of(Results results, Focus focus, Measure wanted) {
    Design design = results.design();
    List<String> names = design.entrants().stream().map(Design.Entrant::name).toList();
    Map<String, List<List<Design.Trial>>> byInstance = new LinkedHashMap<>();
    for (int subject = 0; subject < design.cases().size(); subject++) {
      Design.Case one = design.cases().get(subject);
      for (int entrant = 0; entrant < names.size(); entrant++) {
        if (focus.within().equals(focus.comparesVariants() ? names.get(entrant) : one.variant())) {
          byInstance
              .computeIfAbsent(one.instance(), first -> new ArrayList<>())
              .add(results.trials(subject, entrant));
        }
      }
    }
    boolean mixed =
        byInstance.values().stream()
            .anyMatch(
                cells ->
                    cells.stream()
                            .map(trials -> trials.get(0).subject().objective())
                            .distinct()
                            .count()
                        > 1);
    Measure measure = mixed && wanted == Measure.OBJECTIVE ? Measure.BINS : wanted;
    List<Row> rows = new ArrayList<>();
    for (List<List<Design.Trial>> cells : byInstance.values()) {
      Design.Case subject = cells.get(0).get(0).subject();
      rows.add(
          new Row(
              subject,
              measure.prefersMore(subject.objective()),
              cells.stream().map(trials -> Cell.of(results, trials, measure)).toList()));
    }
    return new Comparison(
        results,
        focus,
        measure,
        focus.comparesVariants() ? design.variants() : names,
        rows,
        rows.stream().filter(row -> !row.isPending()).toList());
  }

  /** The references that speak of this measure and these cases, one for each name and variant. */
  public List<Design.Reference> references() {
    return results.design().references().stream()
        .filter(reference -> reference.measure() == measure)
        .filter(reference -> focus.comparesVariants() || reference.holdsFor(focus.within()))
        .toList();
  }

  /** The finished rows, class by class. */
  Map<String, List<Row>> classes() {
    return finished.stream()
        .collect(
            Collectors.groupingBy(
                row -> row.subject().group(), LinkedHashMap::new, Collectors.toList()));
  }

  /** The variant of a column's cases. */
  String variant(int column) {
    return focus.comparesVariants() ? columns.get(column) : focus.within();
  }

  /** What the values are, in a sentence. */
  String legend() {
    List<String> objectives =
        rows.stream().map(row -> row.subject().objective().id()).distinct().toList();
    List<Boolean> senses = rows.stream().map(Row::prefersMore).distinct().toList();
    int seeds = results.design().seeds().size();
    return measure.label()
        + (measure == Measure.OBJECTIVE ? " (" + String.join(", ", objectives) + ")" : "")
        + (seeds > 1 ? ", the mean of " + seeds + " seeds" : "")
        + (senses.size() != 1 ? "." : senses.get(0) ? "; higher is better." : "; lower is better.");
  }

  /** A sentence on what is left out for not being run yet, after a space; or nothing. */
  public String caveat() {
    int unfinished = rows.size() - finished.size();
    return unfinished == 0
        ? ""
        : " Left out until all their runs are done: " + Numbers.count(unfinished, "instance") + ".";
  }
}
