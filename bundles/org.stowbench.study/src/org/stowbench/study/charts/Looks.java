package org.stowbench.study.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeriesCollection;

/** The charts' common style. Series differ in dashes too, so that they survive a grey print. */
final class Looks {
  static final Color GRID = new Color(0xDDE1E6);
  static final Stroke HAIR = new BasicStroke(0.7f);

  /** Okabe and Ito's colours, which readers with colour blindness can tell apart. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x777777
  };

  private static final float[][] DASHES = {{1, 0}, {7, 3}, {2, 3}, {9, 3, 2, 3}, {12, 5}};
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final Color INK = new Color(0x30363F);

  private Looks() {}

  static Color colour(int series) {
    return new Color(COLOURS[series % COLOURS.length]);
  }

  static NumberAxis numbers(String label) {
    NumberAxis axis = styled(new NumberAxis(label));
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeStickyZero(false);
    axis.setAutoRangeMinimumSize(0.1);
    axis.setNumberFormatOverride(format());
    return axis;
  }

  static NumberFormat format() {
    return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT));
  }

  static <A extends Axis> A styled(A axis) {
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(FONT.deriveFont(11f));
    axis.setLabelPaint(INK);
    axis.setTickLabelPaint(INK);
    return axis;
  }

  static JFreeChart chart(
      XYSeriesCollection series, ValueAxis x, ValueAxis y, XYLineAndShapeRenderer renderer) {
    for (int i = 0; i < series.getSeriesCount(); i++) {
      float[] dashes = DASHES[i % DASHES.length];
      renderer.setSeriesPaint(i, colour(i));
      renderer.setSeriesStroke(
          i,
          dashes[1] == 0
              ? new BasicStroke(2)
              : new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }
    renderer.setAutoPopulateSeriesStroke(false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
    XYPlot plot = new XYPlot(series, x, y, renderer);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(HAIR);
    plot.setRangeGridlineStroke(HAIR);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    JFreeChart chart = chart(plot, true);
    chart.getLegend().setItemFont(FONT);
    chart.getLegend().setItemPaint(INK);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 14));
    return chart;
  }

  static JFreeChart chart(Plot plot, boolean withLegend) {
    plot.setOutlineVisible(false);
    plot.setInsets(new RectangleInsets(8, 4, 4, 20));
    JFreeChart chart = new JFreeChart(null, FONT, plot, withLegend);
    chart.setBackgroundPaint(Color.WHITE);
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    return chart;
  }
}
