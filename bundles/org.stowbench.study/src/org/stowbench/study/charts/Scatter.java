package org.stowbench.study.charts;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.stowbench.study.analysis.Comparison;
import org.stowbench.study.analysis.Numbers;
import org.stowbench.study.analysis.Row;

/** Results against a metric of the instances: where does each solver do well? */
final class Scatter {
  private static final int MOST_POINTS = 400;
  private static final int LEAST_TO_CORRELATE = 6;

  private Scatter() {}

  static Diagram of(Comparison comparison, String metric) {
    Outcomes outcomes = Outcomes.of(comparison);
    if (metric.isEmpty() || outcomes.sample().common().isEmpty()) {
      return Diagram.Kind.METRIC.none(
          metric.isEmpty()
              ? "The instances do not differ in any metric."
              : "There is no instance that all solved completely.");
    }
    XYSeriesCollection all = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setDefaultShapesFilled(false);
    renderer.setDefaultOutlineStroke(new BasicStroke(1.4f));
    List<String> correlations = new ArrayList<>();
    int stride = outcomes.sample().common().size() / MOST_POINTS + 1;
    for (int column = 0; column < comparison.columns().size(); column++) {
      double[][] points = points(outcomes, column, metric);
      XYSeries series = new XYSeries(outcomes.name(column), false);
      for (int i = 0; i < points[0].length; i += stride) {
        series.add(points[0][i], points[1][i]);
      }
      all.addSeries(series);
      String name = comparison.columns().get(column);
      correlation(points).ifPresent(rho -> correlations.add(name + " " + Numbers.fixed(rho, 2)));
    }
    return new Diagram(
        "Against the metric \"" + metric + "\"",
        outcomes.scope()
            + (stride > 1 ? " One in " + stride + " is drawn." : "")
            + (correlations.isEmpty()
                ? ""
                : " Spearman's correlation: " + String.join(", ", correlations) + "."),
        Optional.of(
            Looks.chart(all, Looks.numbers(metric), Looks.numbers(outcomes.label()), renderer)));
  }

  /** The strongest correlation of any column with the metric. */
  static double strength(Comparison comparison, String metric) {
    Outcomes outcomes = Outcomes.of(comparison);
    return IntStream.range(0, comparison.columns().size())
        .mapToDouble(column -> Math.abs(correlation(points(outcomes, column, metric)).orElse(0.0)))
        .max()
        .orElse(0);
  }

  private static double[][] points(Outcomes outcomes, int column, String metric) {
    List<Row> rows = outcomes.rows(column);
    return new double[][] {
      rows.stream().mapToDouble(row -> row.subject().metrics().getOrDefault(metric, 0.0)).toArray(),
      rows.stream().mapToDouble(row -> outcomes.value(row, column)).toArray()
    };
  }

  private static Optional<Double> correlation(double[][] points) {
    return points[0].length < LEAST_TO_CORRELATE
        ? Optional.empty()
        : Optional.of(new SpearmansCorrelation().correlation(points[0], points[1]))
            .filter(Double::isFinite);
  }
}
