package org.stowbench.study.charts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.stowbench.study.analysis.Comparison;
import org.stowbench.study.analysis.Row;

/** Dolan and Moré's performance profile, over the gap to the best. */
final class Profile {
  private static final int MOST_STEPS = 400;

  private Profile() {}

  static Diagram of(Comparison comparison) {
    if (comparison.columns().size() < 2) {
      return Diagram.Kind.PROFILE.none("A profile needs at least two solvers or variants.");
    }
    List<Row> rows = comparison.finished();
    List<double[]> gaps =
        IntStream.range(0, comparison.columns().size())
            .mapToObj(
                column ->
                    rows.stream()
                        .flatMap(row -> row.gapToBest(column).stream())
                        .mapToDouble(gap -> gap)
                        .sorted()
                        .toArray())
            .toList();
    double widest = gaps.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
    double end = widest == 0 ? 1 : widest * 1.05;
    XYSeriesCollection all = new XYSeriesCollection();
    for (int column = 0; column < gaps.size(); column++) {
      all.addSeries(steps(comparison.columns().get(column), gaps.get(column), rows.size(), end));
    }
    NumberAxis x = Looks.numbers("Gap to the best (%)");
    x.setRange(-end / 100, end);
    NumberAxis y = Looks.numbers("Instances within that gap (%)");
    y.setRange(-2, 102);
    return Diagram.Kind.PROFILE.with(
        "Higher is better. At the left edge is how often each is the best; a line that ends below 100%"
            + " left the other instances without a complete plan."
            + comparison.caveat(),
        Looks.chart(all, x, y, new XYLineAndShapeRenderer(true, false)));
  }

  private static XYSeries steps(String name, double[] gaps, int instances, double end) {
    XYSeries series = new XYSeries(name, false);
    double share = 100.0 * Arrays.stream(gaps).filter(gap -> gap == 0).count() / instances;
    series.add(0, share);
    int stride = gaps.length / MOST_STEPS + 1;
    for (int i = 0; i < gaps.length; i++) {
      if (gaps[i] > 0 && (i % stride == 0 || i == gaps.length - 1)) {
        series.add(gaps[i], share);
        share = 100.0 * (i + 1) / instances;
        series.add(gaps[i], share);
      }
    }
    series.add(end, share);
    return series;
  }
}
