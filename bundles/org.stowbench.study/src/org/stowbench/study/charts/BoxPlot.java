package org.stowbench.study.charts;

import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.stowbench.study.analysis.Comparison;

/**
 * Tukey's box plots, lying down so that long names fit. They are drawn as lines, since the
 * library's own renderer merges outliers and hides the far ones.
 */
final class BoxPlot {
  private static final double HALF_HEIGHT = 0.22;
  private static final double FENCE = 1.5;
  private static final int MOST_OUTLIERS = 200;
  private static final int LONGEST_NAME = 36;

  /** The five numbers of a box. The whiskers end at the last values within the fences. */
  record Box(double low, double lowerQuartile, double median, double upperQuartile, double high) {
    static Box of(double[] values) {
      Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
      double lower = percentile.evaluate(values, 25);
      double upper = percentile.evaluate(values, 75);
      double reach = FENCE * (upper - lower);
      DoubleSummaryStatistics within =
          Arrays.stream(values)
              .filter(value -> value >= lower - reach && value <= upper + reach)
              .summaryStatistics();
      return new Box(
          Math.min(lower, within.getMin()),
          lower,
          percentile.evaluate(values, 50),
          upper,
          Math.max(upper, within.getMax()));
    }
  }

  private BoxPlot() {}

  static Diagram of(Comparison comparison) {
    Outcomes outcomes = Outcomes.of(comparison);
    if (outcomes.sample().common().isEmpty()) {
      return Diagram.Kind.BOXES.none("There is no instance that all solved completely.");
    }
    int count = comparison.columns().size();
    XYSeriesCollection outlines = new XYSeriesCollection();
    XYSeriesCollection outliers = new XYSeriesCollection();
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
    XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
    for (int column = 0; column < count; column++) {
      outlines.addSeries(new XYSeries(column, false));
      outliers.addSeries(new XYSeries(column, false));
      draw(outcomes, column, outlines.getSeries(column), outliers.getSeries(column));
      dots.setSeriesPaint(column, Looks.colour(column));
      dots.setSeriesShape(column, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
    }
    SymbolAxis names =
        Looks.styled(
            new SymbolAxis(
                null,
                IntStream.range(0, count)
                    .mapToObj(outcomes::name)
                    .map(BoxPlot::shortened)
                    .toArray(String[]::new)));
    names.setGridBandsVisible(false);
    names.setInverted(true);
    JFreeChart chart = Looks.chart(outlines, Looks.numbers(outcomes.label()), names, lines);
    names.setRange(-0.6, count - 0.4);
    IntStream.range(0, count)
        .forEach(
            column ->
                lines.setSeriesStroke(
                    column, new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)));
    lines.setDrawSeriesLineAsPath(false);
    chart.removeLegend();
    XYPlot plot = chart.getXYPlot();
    plot.setRangeGridlinesVisible(false);
    plot.setDataset(1, outliers);
    plot.setRenderer(1, dots);
    return Diagram.Kind.BOXES.with(
        "Quartiles and median, with whiskers to the last value within 1.5 box lengths. "
            + outcomes.scope(),
        chart);
  }

  private static void draw(Outcomes outcomes, int column, XYSeries outline, XYSeries outliers) {
    double[] values =
        outcomes.rows(column).stream()
            .mapToDouble(row -> outcomes.value(row, column))
            .sorted()
            .toArray();
    if (values.length == 0) {
      return;
    }
    Box box = Box.of(values);
    line(outline, box.low(), column, box.lowerQuartile(), column);
    line(outline, box.upperQuartile(), column, box.high(), column);
    for (double side : new double[] {-HALF_HEIGHT, HALF_HEIGHT}) {
      line(outline, box.lowerQuartile(), column + side, box.upperQuartile(), column + side);
      DoubleStream.of(box.lowerQuartile(), box.upperQuartile())
          .forEach(x -> line(outline, x, column, x, column + side));
      DoubleStream.of(box.low(), box.high())
          .forEach(x -> line(outline, x, column, x, column + side / 2));
      line(outline, box.median(), column, box.median(), column + side * 1.4);
    }
    double[] far =
        Arrays.stream(values)
            .filter(value -> value < box.low() || value > box.high())
            .distinct()
            .toArray();
    int stride = far.length / MOST_OUTLIERS + 1;
    IntStream.range(0, far.length)
        .filter(i -> i % stride == 0 || i == far.length - 1)
        .forEach(i -> outliers.add(far[i], column));
  }

  private static void line(XYSeries series, double fromX, double fromY, double toX, double toY) {
    series.add(fromX, fromY);
    series.add(toX, toY);
    series.add(toX, Double.NaN);
  }

  /** The end stays, since that is where a sweep's value and the flaws are. */
  private static String shortened(String name) {
    int half = LONGEST_NAME / 2;
    return name.length() <= LONGEST_NAME
        ? name
        : name.substring(0, half - 4) + "…" + name.substring(name.length() - half - 3);
  }
}
