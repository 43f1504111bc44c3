package org.stowbench.solver.bkph;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.core.internal.MassRegion;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Hint;

/** Where a bin's rules allow the centre of mass. Points are in steps. */
final class Domain {
  private static final double SLACK = 1e-9;

  private final Bin bin;
  private final List<Hint.MassLimit> limits;
  private final double unit;
  private final List<double[]> planes = new ArrayList<>();
  private final boolean dependsOnWeight;
  private final double[] lightMiddle;
  private final double[] ideal;

  Domain(Bin bin, List<Hint.MassLimit> limits, double unit) {
    this.bin = bin;
    this.limits = limits;
    this.unit = unit;
    for (Hint.MassLimit limit : limits) {
      Vector direction = limit.direction();
      planes.add(
          Stream.of(direction.x(), direction.y(), direction.z(), limit.offset(), limit.allowance())
              .mapToDouble(BigDecimal::doubleValue)
              .toArray());
    }
    dependsOnWeight = limits.stream().anyMatch(limit -> limit.allowance().signum() != 0);
    List<double[]> corners = MassRegion.corners(bin, limits, 0);
    lightMiddle = mean(corners);
    ideal = lightMiddle.clone();
    ideal[Block.UP] =
        corners.stream().mapToDouble(corner -> corner[Block.UP] / unit).min().orElse(0);
  }

  boolean isLimited() {
    return !limits.isEmpty();
  }

  /** The point that balancing aims at, for a load of this weight. */
  double[] middle(double weight) {
    List<double[]> corners = dependsOnWeight ? MassRegion.corners(bin, limits, weight) : List.of();
    return corners.isEmpty() ? lightMiddle : mean(corners);
  }

  private double[] mean(List<double[]> corners) {
    return IntStream.range(0, 3)
        .mapToDouble(
            axis -> corners.stream().mapToDouble(corner -> corner[axis] / unit).average().orElse(0))
        .toArray();
  }

  /** Whether the point is inside, or so near that only the rules' exact check can tell. */
  boolean contains(double[] point, double weight) {
    for (double[] plane : planes) {
      double left = (plane[0] * point[0] + plane[1] * point[1] + plane[2] * point[2]) * unit;
      if (weight * (left - plane[3]) - plane[4] > SLACK * weight * Math.abs(left)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the point is inside the domain shrunk to half its size about its middle. */
  boolean hasInCentralHalf(double[] point, double weight) {
    double[] middle = middle(weight);
    return contains(
        IntStream.range(0, 3).mapToDouble(axis -> 2 * point[axis] - middle[axis]).toArray(),
        weight);
  }

  /** From a box's centre of mass to the middle of the domain's bottom, in the instance's unit. */
  double squaredDistanceFromIdeal(Block block) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double distance = (block.centre(axis) - ideal[axis]) * unit;
      sum += distance * distance;
    }
    return sum;
  }
}
