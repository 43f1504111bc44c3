package org.stowbench.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stowbench.study.analysis.Analysis;
import org.stowbench.study.analysis.Comparison;
import org.stowbench.study.analysis.Overview;
import org.stowbench.study.analysis.Table;
import org.stowbench.study.charts.Diagram;
import org.stowbench.study.results.Results;

/**
 * One of the views that the analysis offers: a table or a chart.
 *
 * @param isOfComparison whether it depends on what is compared, and in which measure
 */
record Exhibit(
    String title,
    boolean isOfComparison,
    Optional<Function<Comparison, Table>> table,
    Optional<Diagram.Kind> diagram) {
  static List<Exhibit> all() {
    List<Exhibit> all = new ArrayList<>();
    Stream.of(Analysis.values())
        .forEach(
            analysis ->
                all.add(
                    new Exhibit(
                        analysis.title(), true, Optional.of(analysis::of), Optional.empty())));
    Stream.of(Diagram.Kind.values())
        .forEach(
            kind -> all.add(new Exhibit(kind.title(), true, Optional.empty(), Optional.of(kind))));
    all.add(ofStudy("Outcomes", Overview::outcomes));
    all.add(ofStudy("Runs without a plan", Overview::troubles));
    all.add(ofStudy("Settings and machines", Overview::provenance));
    return all;
  }

  private static Exhibit ofStudy(String title, Function<Results, Table> table) {
    return new Exhibit(
        title,
        false,
        Optional.of(comparison -> table.apply(comparison.results())),
        Optional.empty());
  }
}
