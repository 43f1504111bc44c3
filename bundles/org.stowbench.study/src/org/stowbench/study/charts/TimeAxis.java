package org.stowbench.study.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis of seconds with round ticks, which the library's own does not give. */
final class TimeAxis extends LogAxis {
  private static final long serialVersionUID = 1L;
  private static final double WIDEST_WITH_STEPS = 3_000;

  TimeAxis() {
    super("Time (s)");
  }

  @Override
  @NonNullByDefault({})
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    List<Integer> steps =
        getUpperBound() / getLowerBound() > WIDEST_WITH_STEPS ? List.of(1) : List.of(1, 2, 5);
    List<NumberTick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(getLowerBound()));
        power <= Math.log10(getUpperBound());
        power++) {
      for (int step : steps) {
        BigDecimal seconds = BigDecimal.valueOf(step).movePointRight(power);
        if (getRange().contains(seconds.doubleValue())) {
          ticks.add(
              new NumberTick(
                  seconds, seconds.toPlainString(), TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0));
        }
      }
    }
    return ticks;
  }
}
