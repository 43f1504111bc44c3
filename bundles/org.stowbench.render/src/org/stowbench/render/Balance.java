package org.stowbench.render;

import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.internal.MassRegion;
import org.stowbench.core.model.Axis;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;

/** A load's centre of mass and the region that its rules allow, as marks for a scene. */
public final class Balance {
  private static final double TOLERANCE = 1e-6;

  private Balance() {}

  /** None for a weightless load. The sign has the theme's fault colour when it is out of bounds. */
  public static List<Mark> marks(Problem problem, Load load, Theme theme) {
    List<Mark> marks = new ArrayList<>();
    load.centreOfMass()
        .map(Point::of)
        .ifPresent(
            centre -> {
              List<Hint.MassLimit> limits = problem.hints(load.bin(), Hint.MassLimit.class);
              if (!limits.isEmpty()) {
                List<Point> corners =
                    MassRegion.corners(load.bin(), limits, load.weight().doubleValue()).stream()
                        .map(corner -> new Point(corner[0], corner[1], corner[2]))
                        .toList();
                marks.addAll(outline(corners, theme.allowed()));
              }
              boolean outside = limits.stream().anyMatch(limit -> limit.excess(load).signum() > 0);
              Point foot = centre.with(Axis.Z, 0);
              marks.add(
                  Mark.Line.of(centre, foot, theme.ink())
                      .withWidth(1.4)
                      .withDashes()
                      .showingThrough());
              marks.add(new Mark.Dot(foot, theme.ink(), 2.5, false));
              marks.add(new Mark.Dot(centre, outside ? theme.fault() : Rgb.BLACK, 8, true));
            });
    return marks;
  }

  /** The edges of the convex solid with these corners. */
  static List<Mark.Line> outline(List<Point> corners, int colour) {
    List<Mark.Line> lines = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (isEdge(corners.get(i), corners.get(j), corners)) {
          lines.add(
              Mark.Line.of(corners.get(i), corners.get(j), colour).withWidth(1.8).showingThrough());
        }
      }
    }
    return lines;
  }

  /** Seen along an edge, all other corners lie within less than half a turn. */
  private static boolean isEdge(Point from, Point to, List<Point> corners) {
    Point along = to.minus(from);
    Point across =
        along.cross(
            Math.abs(along.z()) > along.length() / 2 ? new Point(1, 0, 0) : new Point(0, 0, 1));
    Point third = along.cross(across).times(1 / along.length());
    double[] angles =
        corners.stream()
            .map(corner -> corner.minus(from))
            .filter(step -> step.cross(along).length() > TOLERANCE * along.dot(along))
            .mapToDouble(step -> Math.atan2(step.dot(third), step.dot(across)))
            .sorted()
            .toArray();
    for (int i = 0; i < angles.length; i++) {
      double next = i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI;
      if (next - angles[i] > Math.PI + TOLERANCE) {
        return true;
      }
    }
    return angles.length == 0;
  }
}
