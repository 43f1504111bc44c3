package org.stowbench.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Hint;

/**
 * The convex region in which a bin's mass limits allow the centre of mass. For drawing and
 * steering.
 */
public final class MassRegion {
  private static final double SLACK = 1e-9;

  private MassRegion() {}

  /**
   * The region's corners as {x, y, z}, for a load of this weight; none if the region is empty. A
   * weight of 0 gives the region of a very light load, which holds all the others.
   */
  public static List<double[]> corners(Bin bin, List<Hint.MassLimit> limits, double weight) {
    List<double[]> planes = planes(bin, limits, weight);
    double slack = SLACK * Math.cbrt(bin.volume().doubleValue());
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < planes.size(); i++) {
      for (int j = 0; j < i; j++) {
        for (int k = 0; k < j; k++) {
          meeting(planes.get(i), planes.get(j), planes.get(k))
              .filter(
                  point -> planes.stream().allMatch(plane -> dot(plane, point) <= plane[3] + slack))
              .filter(point -> corners.stream().noneMatch(known -> isNear(known, point, slack)))
              .ifPresent(corners::add);
        }
      }
    }
    return corners;
  }

  /** Each plane is {a, b, c, d} with a unit normal, and allows ax + by + cz ≤ d. */
  private static List<double[]> planes(Bin bin, List<Hint.MassLimit> limits, double weight) {
    List<double[]> planes = new ArrayList<>();
    for (Axis axis : Axis.ALL) {
      double margin = bin.overhang().along(axis).doubleValue();
      double[] low = {0, 0, 0, margin};
      double[] high = {0, 0, 0, margin + bin.size().along(axis).doubleValue()};
      low[axis.ordinal()] = -1;
      high[axis.ordinal()] = 1;
      planes.add(low);
      planes.add(high);
    }
    for (Hint.MassLimit limit : limits) {
      double allowance = limit.allowance().doubleValue();
      Vector direction = limit.direction();
      double[] plane = {
        direction.x().doubleValue(),
        direction.y().doubleValue(),
        direction.z().doubleValue(),
        limit.offset().doubleValue() + (allowance == 0 ? 0 : allowance / weight)
      };
      double length = Math.sqrt(dot(plane, plane));
      if (length > 0 && Double.isFinite(plane[3])) {
        planes.add(Arrays.stream(plane).map(part -> part / length).toArray());
      }
    }
    return planes;
  }

  private static Optional<double[]> meeting(double[] a, double[] b, double[] c) {
    double[] bc = cross(b, c);
    double[] ca = cross(c, a);
    double[] ab = cross(a, b);
    double determinant = dot(a, bc);
    if (Math.abs(determinant) < SLACK) {
      return Optional.empty();
    }
    double[] point = new double[3];
    Arrays.setAll(
        point, axis -> (a[3] * bc[axis] + b[3] * ca[axis] + c[3] * ab[axis]) / determinant);
    return Optional.of(point);
  }

  private static boolean isNear(double[] a, double[] b, double slack) {
    return Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]) <= slack;
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }
}
