package org.stowbench.solver.auto;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stowbench.core.internal.MassRegion;
import org.stowbench.core.model.Axis;
import org.stowbench.core.rule.Hint;

/**
 * A hold's limits on the centre of mass, in floating point, for steering and for a first opinion.
 */
final class Balance {
  /** The share of a bin that a good load fills. */
  private static final double TYPICAL_FILL = 0.92;

  /** A forecast this near to a limit, as a share of the bin, starts the steering. */
  private static final double MARGIN = 0.01;

  /** A forecast this far beyond the margin steers as hard as can be. */
  private static final double URGENT = 0.04;

  private static final double STRENGTH = 3.5;
  private static final double ROUNDING = 1e-12;

  private final Hold hold;
  private final List<Limit> limits = new ArrayList<>();
  private final double mostMass;
  private final boolean[] mayMirror = new boolean[2];

  /**
   * A way to move a whole load.
   *
   * @param mirror a bit for each of x and y along which it is first turned end for end
   * @param excess how far its centre of mass is then beyond the limits, as a share of the bin
   */
  record Fix(int mirror, double[] shift, double excess) {}

  /** A mass limit in steps, scaled so that its excess is a share of the bin's size. */
  private record Limit(double[] direction, double offset, double allowance) {
    double excess(double[] centre, double mass) {
      return direction[0] * centre[0]
          + direction[1] * centre[1]
          + direction[2] * centre[2]
          - offset
          - allowance / mass;
    }
  }

  Balance(Hold hold) {
    this.hold = hold;
    List<Hint.MassLimit> hints = hold.cargo.problem.hints(hold.bin, Hint.MassLimit.class);
    double step = hold.cargo.lattice.length(1).doubleValue();
    for (Hint.MassLimit hint : hints) {
      double[] direction =
          Axis.ALL.stream()
              .mapToDouble(axis -> hint.direction().along(axis).doubleValue() * step)
              .toArray();
      double scale =
          IntStream.range(0, 3)
              .mapToDouble(axis -> Math.abs(direction[axis]) * hold.extent(axis))
              .max()
              .orElseThrow();
      if (scale > 0) {
        limits.add(
            new Limit(
                Arrays.stream(direction).map(part -> part / scale).toArray(),
                hint.offset().doubleValue() / scale,
                hint.allowance().doubleValue() / scale));
      }
    }
    mostMass = mostMass(hints);
    boolean isSymmetric =
        hold.kept.isEmpty()
            && hold.grid == 1
            && !hold.hasStranger
            && hold.cargo.kinds.stream()
                .allMatch(kind -> hold.cargo.item(kind).centreOfMass().isEmpty());
    mayMirror[0] = isSymmetric && hold.rankCount < 2;
    mayMirror[1] = isSymmetric;
  }

  private double mostMass(List<Hint.MassLimit> hints) {
    double payload =
        hold.bin.maxWeight().map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY);
    double high =
        Math.min(
            payload,
            hold.cargo.problem.instance().items().stream()
                .mapToDouble(item -> item.weight().doubleValue() * item.quantity())
                .sum());
    if (hints.stream().allMatch(hint -> hint.allowance().signum() == 0)
        || !MassRegion.corners(hold.bin, hints, high).isEmpty()) {
      return payload;
    }
    double low = 0;
    for (int halving = 0; halving < 40 && high - low > 1e-4 * high; halving++) {
      double middle = (low + high) / 2;
      if (MassRegion.corners(hold.bin, hints, middle).isEmpty()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  boolean isActive() {
    return !limits.isEmpty();
  }

  /** No load can be heavier than this, by its payload or its mass limits. */
  double mostMass() {
    return mostMass;
  }

  /** How far a load's centre of mass is beyond the limits after its best {@link #fix}; else 0. */
  double excess(Heft heft) {
    return limits.isEmpty() ? 0 : fix(heft).excess();
  }

  /** The mirroring and shifting of a whole load that helps most. */
  Fix fix(Heft heft) {
    Fix best = heft.mass() == 0 ? new Fix(0, new double[3], 0) : fix(heft, 0);
    for (int mirror = 1; mirror < 4 && best.excess() > 0; mirror++) {
      if (((mirror & 1) == 0 || mayMirror[0]) && ((mirror & 2) == 0 || mayMirror[1])) {
        Fix other = fix(heft, mirror);
        best = other.excess() < best.excess() ? other : best;
      }
    }
    return best;
  }

  private Fix fix(Heft heft, int mirror) {
    double[] centre = new double[3];
    double[] shift = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      centre[axis] = heft.moment(axis) / heft.mass();
      if ((mirror >> axis & 1) != 0) {
        centre[axis] = heft.low(axis) + (double) heft.high(axis) - centre[axis];
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      shift[axis] = shift(heft, centre, axis);
      centre[axis] += shift[axis];
    }
    double excess = 0;
    for (Limit limit : limits) {
      excess += Math.max(0, limit.excess(centre, heft.mass()));
    }
    return new Fix(mirror, shift, excess > ROUNDING ? excess : 0);
  }

  /** The shift along an axis that brings the centre nearest to the middle of its allowed range. */
  private double shift(Heft heft, double[] centre, int axis) {
    if (hold.kept.isPresent() || axis == 2 && (hold.needsSupport || hold.hasShelves)) {
      return 0;
    }
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;
    for (Limit limit : limits) {
      double slope = limit.direction()[axis];
      if (slope > 0) {
        most = Math.min(most, -limit.excess(centre, heft.mass()) / slope);
      } else if (slope < 0) {
        least = Math.max(least, -limit.excess(centre, heft.mass()) / slope);
      }
    }
    if (least <= 0 && most >= 0) {
      return 0;
    }
    // A load on a pallet that is pushed into the overhang might lose its support.
    int margin = hold.needsSupport ? -hold.bounds[axis] : 0;
    int step = axis == 2 ? 1 : hold.grid;
    double back =
        step * Math.ceil(Math.min(0, hold.bounds[axis] + margin - (double) heft.low(axis)) / step);
    double forth =
        step
            * Math.floor(
                Math.max(0, hold.bounds[axis + 3] - margin - (double) heft.high(axis)) / step);
    double middle =
        (Math.max(back, Math.min(forth, least)) + Math.max(back, Math.min(forth, most))) / 2;
    return axis < 2 && hold.hasGrid ? step * Math.rint(middle / step) : middle;
  }

  /**
   * Whether heavy blocks (above 0) or light ones are wanted at the site. It forecasts the finished
   * load's centre of mass, with the rest of the supply spread evenly over the free room.
   */
  double heavinessBias(Stowage stowage, Supply supply, Site site) {
    Heft heft = stowage.heft;
    double capacity =
        ((double) stowage.style().front() - hold.bounds[0])
            * hold.extent(1)
            * stowage.style().ceiling();
    double coming = Math.max(0, Math.min(supply.volume(), TYPICAL_FILL * capacity - heft.volume()));
    double comingMass = Math.min(coming * supply.mass() / supply.volume(), mostMass - heft.mass());
    double mass = heft.mass() + comingMass;
    if (limits.isEmpty() || mass <= 0 || capacity <= heft.volume()) {
      return 0;
    }
    double[] forecast = new double[3];
    double[] lever = new double[3];
    double side = 1.5 * Math.cbrt(supply.volume() / supply.copies());
    for (int axis = 0; axis < 3; axis++) {
      double middle = (hold.bounds[axis] + (double) stowage.style().bound(hold, axis + 3)) / 2;
      double free = (capacity * middle - heft.volumeMoment(axis)) / (capacity - heft.volume());
      forecast[axis] = (heft.moment(axis) + comingMass * free) / mass;
      lever[axis] = site.middle(axis, side) - free;
    }
    double bias = 0;
    for (Limit limit : limits) {
      double urgency = Math.max(0, Math.min(1, (limit.excess(forecast, mass) + MARGIN) / URGENT));
      bias -=
          urgency
              * (limit.direction()[0] * lever[0]
                  + limit.direction()[1] * lever[1]
                  + limit.direction()[2] * lever[2]);
    }
    return STRENGTH * bias;
  }
}
