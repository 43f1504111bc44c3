package org.stowbench.study.charts;

import java.util.List;
import org.stowbench.study.analysis.Comparison;
import org.stowbench.study.analysis.Numbers;
import org.stowbench.study.analysis.Row;
import org.stowbench.study.analysis.Sample;
import org.stowbench.study.results.Measure;

/**
 * One number for each instance and column that can be plotted beside those of other instances: the
 * gap to the best where there are several columns, and else the value itself.
 */
record Outcomes(Comparison comparison, Sample sample) {
  static Outcomes of(Comparison comparison) {
    return new Outcomes(comparison, Sample.of(comparison.finished()));
  }

  private boolean isRelative() {
    return comparison.columns().size() > 1
        && comparison.measure() != Measure.FILL
        && comparison.measure() != Measure.CAGE_RATIO;
  }

  String label() {
    return isRelative() ? "Gap to the best (%)" : comparison.measure().label();
  }

  /** The rows to plot for the column, which are the same for all that have any. */
  List<Row> rows(int column) {
    return sample.columns().contains(column) ? sample.common() : List.of();
  }

  double value(Row row, int column) {
    return isRelative() ? row.gapToBest(column).orElseThrow() : row.cells().get(column).value();
  }

  /** The column's name, with the runs that do not count. */
  String name(int column) {
    String flaws = sample.flaws(column);
    return comparison.columns().get(column) + (flaws.isEmpty() ? "" : " (" + flaws + ")");
  }

  String scope() {
    return (sample.common().size() == sample.all().size()
            ? "Over " + Numbers.count(sample.all().size(), "instance") + "."
            : "Over the "
                + sample.common().size()
                + " of "
                + sample.all().size()
                + " instances that all solved completely.")
        + comparison.caveat();
  }
}
