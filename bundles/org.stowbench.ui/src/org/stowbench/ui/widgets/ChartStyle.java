package org.stowbench.ui.widgets;

import java.awt.Color;
import java.awt.Font;
import java.awt.Paint;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.StandardChartTheme;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.ui.RectangleInsets;
import org.stowbench.ui.Theme;

/** The flat look of every chart in the workbench. */
final class ChartStyle {
  private static final int SERIES = 8;

  private ChartStyle() {}

  static void apply(JFreeChart chart) {
    StandardChartTheme style = new StandardChartTheme("Stowbench");
    Color background = awt(Theme.background());
    Color text = awt(Theme.foreground());
    Color muted = awt(Theme.muted());
    Color line = awt(Theme.line());
    style.setExtraLargeFont(new Font(Font.SANS_SERIF, Font.BOLD, 12));
    style.setLargeFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    style.setRegularFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    style.setSmallFont(new Font(Font.SANS_SERIF, Font.PLAIN, 10));
    style.setChartBackgroundPaint(background);
    style.setPlotBackgroundPaint(background);
    style.setLegendBackgroundPaint(background);
    style.setPlotOutlinePaint(background);
    style.setDomainGridlinePaint(line);
    style.setRangeGridlinePaint(line);
    style.setTitlePaint(text);
    style.setLegendItemPaint(text);
    style.setItemLabelPaint(text);
    style.setSubtitlePaint(muted);
    style.setAxisLabelPaint(muted);
    style.setTickLabelPaint(muted);
    style.setAxisOffset(RectangleInsets.ZERO_INSETS);
    style.setBarPainter(new StandardBarPainter());
    style.setXYBarPainter(new StandardXYBarPainter());
    style.setDrawingSupplier(
        new DefaultDrawingSupplier(
            IntStream.range(0, SERIES).mapToObj(Theme::series).toArray(Paint[]::new),
            new Paint[] {muted},
            DefaultDrawingSupplier.DEFAULT_STROKE_SEQUENCE,
            DefaultDrawingSupplier.DEFAULT_OUTLINE_STROKE_SEQUENCE,
            DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE));
    style.apply(chart);
  }

  private static Color awt(org.eclipse.swt.graphics.Color colour) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
  }
}
