package org.stowbench.ui.plan.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.core.rule.Figure;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.render.Cuboid;
import org.stowbench.render.Mark;
import org.stowbench.render.Point;
import org.stowbench.render.Theme;

/**
 * An axle under a bin.
 *
 * @param x its place along the bin's length
 * @param figure what it carries
 */
public record Axle(double x, Figure figure, boolean overloaded) {
  private static final String ENDING = "-axle";

  /** A rule has an axle NAME if it gives a figure NAME-axle and has the parameter NAME.x. */
  static List<Axle> of(Problem problem, Load load) {
    List<Axle> axles = new ArrayList<>();
    for (ActiveRule active : problem.rules(load.bin())) {
      Settings settings = active.settings();
      if (settings.values().keySet().stream().noneMatch(name -> name.endsWith(".x"))) {
        continue;
      }
      for (Figure figure : active.rule().figures(load)) {
        String name = figure.id().replace(ENDING, "");
        if (figure.id().endsWith(ENDING) && settings.has(name + ".x")) {
          BigDecimal share = figure.value().orElse(BigDecimal.ZERO);
          boolean heavy =
              settings.has(name + ".max") && share.compareTo(settings.decimal(name + ".max")) > 0;
          axles.add(
              new Axle(
                  settings.decimal(name + ".x").doubleValue(),
                  figure,
                  heavy || share.signum() < 0));
        }
      }
    }
    return axles;
  }

  /** The hub of the wheel on one side: 0 for y = 0, and 1 for the other. */
  Point hub(Point binSize, int side) {
    return new Point(x, side * binSize.y(), -1.25 * radius(binSize));
  }

  private static double radius(Point binSize) {
    return 0.14 * Math.min(binSize.y(), binSize.z());
  }

  Cuboid bounds(Point binSize) {
    Point reach = new Point(1, 0, 1).times(radius(binSize));
    return new Cuboid(hub(binSize, 0).minus(reach), hub(binSize, 1).plus(reach));
  }

  /** Two wheels and the shaft between them. */
  List<Mark> marks(Point binSize, Theme theme) {
    int colour = overloaded ? theme.fault() : theme.frame();
    List<Mark> marks = new ArrayList<>();
    marks.add(Mark.Line.of(hub(binSize, 0), hub(binSize, 1), colour).withWidth(2));
    int segments = 20;
    for (int side = 0; side < 2; side++) {
      Point hub = hub(binSize, side);
      IntFunction<Point> rim =
          segment -> {
            double angle = 2 * Math.PI * segment / segments;
            return hub.plus(new Point(Math.cos(angle), 0, Math.sin(angle)).times(radius(binSize)));
          };
      for (int segment = 0; segment < segments; segment++) {
        marks.add(Mark.Line.of(rim.apply(segment), rim.apply(segment + 1), colour).withWidth(3));
      }
    }
    return marks;
  }
}
