package org.stowbench.ui.instance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.stowbench.core.metrics.Distribution;
import org.stowbench.core.metrics.Metric;
import org.stowbench.ui.Words;

/** A metric as a small chart and a line of words. */
final class Histograms {
  private static final int BARS = 12;

  private Histograms() {}

  static String summary(Metric metric) {
    Distribution values = metric.values();
    return values.min() == values.max()
        ? ("all " + rounded(values.mean()) + " " + metric.unit()).strip()
        : ("mean "
                + rounded(values.mean())
                + " ± "
                + rounded(Math.sqrt(values.variance()))
                + " "
                + metric.unit())
            .strip();
  }

  static JFreeChart of(Metric metric) {
    List<Distribution.Bar> bars = metric.values().histogram(BARS);
    XYIntervalSeries series = new XYIntervalSeries(metric.label());
    NumberAxis values = new NumberAxis();
    values.setAutoRangeIncludesZero(false);
    for (Distribution.Bar bar : bars) {
      double high = bar.high();
      if (bar.low() == high) {
        double end = high == 0 ? 1 : 2 * high;
        values.setRange(0, end);
        high += end / BARS;
      }
      series.add(bar.low(), bar.low(), high, bar.copies(), 0, bar.copies());
    }
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    data.addSeries(series);
    XYBarRenderer renderer = new XYBarRenderer(0.12);
    renderer.setDefaultToolTipGenerator(
        (dataset, index, bar) ->
            Words.count(bars.get(bar).copies(), "item")
                + " from "
                + rounded(bars.get(bar).low())
                + " to "
                + rounded(bars.get(bar).high()));
    NumberAxis copies = new NumberAxis();
    copies.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    XYPlot plot = new XYPlot(data, values, copies, renderer);
    plot.setDomainGridlinesVisible(false);
    plot.setInsets(new RectangleInsets(6, 0, 0, 8));
    JFreeChart chart = new JFreeChart(plot);
    chart.removeLegend();
    return chart;
  }

  private static String rounded(double value) {
    return Words.number(new BigDecimal(value, new MathContext(2 + (Math.abs(value) >= 1 ? 1 : 0))));
  }
}
