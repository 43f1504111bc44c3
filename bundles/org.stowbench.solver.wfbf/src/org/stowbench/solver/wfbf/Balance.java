package org.stowbench.solver.wfbf;

import java.util.Arrays;
import java.util.List;
import org.stowbench.core.internal.MassRegion;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;

/** The limits on a draft's centre of mass, which must hold after every box, and their apex. */
final class Balance {
  /** Doubles decide, unless an excess is within this share of its terms from 0. */
  private static final double DOUBT = 1e-9;

  private final Draft draft;
  private final List<Limit> limits;
  private final double[] apex;
  private final double[] moment = new double[3];
  private double weight;

  /**
   * A mass limit in steps of length. {@code reach} is the size of the terms, for each unit of
   * weight.
   */
  private record Limit(
      Hint.MassLimit exact,
      double x,
      double y,
      double z,
      double offset,
      double allowance,
      double reach) {}

  Balance(Draft draft) {
    this.draft = draft;
    double unit = draft.lattice().length(1).doubleValue();
    List<Hint.MassLimit> hints = draft.lattice().problem().hints(draft.bin(), Hint.MassLimit.class);
    limits = hints.stream().map(hint -> inSteps(hint, unit, draft.room())).toList();
    List<double[]> corners = MassRegion.corners(draft.bin(), hints, 0);
    double top = corners.stream().mapToDouble(corner -> corner[2]).max().orElse(0);
    apex = new double[2];
    // A region with a flat top, such as a box or the whole bin, has its apex in that top's middle.
    Arrays.setAll(
        apex,
        axis ->
            withoutNoise(
                corners.stream()
                    .filter(corner -> corner[2] >= top * (1 - DOUBT))
                    .mapToDouble(corner -> corner[axis] / unit)
                    .average()
                    .orElse(0)));
  }

  private static Limit inSteps(Hint.MassLimit hint, double unit, Lattice.Room room) {
    double x = hint.direction().x().doubleValue() * unit;
    double y = hint.direction().y().doubleValue() * unit;
    double z = hint.direction().z().doubleValue() * unit;
    double offset = hint.offset().doubleValue();
    double reach =
        Math.abs(x) * room.length()
            + Math.abs(y) * room.width()
            + Math.abs(z) * room.height()
            + Math.abs(offset);
    return new Limit(hint, x, y, z, offset, hint.allowance().doubleValue(), reach);
  }

  /** Mirror positions must tie, which the rounding errors of a computed corner would prevent. */
  private static double withoutNoise(double steps) {
    return Math.rint(steps * 1024) / 1024;
  }

  double apexX() {
    return apex[0];
  }

  double apexY() {
    return apex[1];
  }

  /** False only if one limit is broken at every position of the patch. */
  boolean mayHold(Patch patch) {
    for (Limit limit : limits) {
      int x = limit.x() > 0 ? patch.minX() : patch.maxX();
      int y = limit.y() > 0 ? patch.minY() : patch.maxY();
      if (relativeExcess(limit, patch.shape(), x, y, patch.z()) > DOUBT) {
        return false;
      }
    }
    return true;
  }

  /** Whether every limit holds, exactly, with the box that {@link #addNewest} has not seen yet. */
  boolean holdsWithNewest() {
    int box = draft.size() - 1;
    for (Limit limit : limits) {
      double excess =
          relativeExcess(
              limit, draft.shape(box), draft.minX(box), draft.minY(box), draft.minZ(box));
      if (excess > DOUBT || excess >= -DOUBT && limit.exact().excess(draft.load()).signum() > 0) {
        return false;
      }
    }
    return true;
  }

  void addNewest() {
    int box = draft.size() - 1;
    Lattice.Shape shape = draft.shape(box);
    double added = weightOf(shape);
    weight += added;
    moment[0] += added * (draft.minX(box) + shape.massX());
    moment[1] += added * (draft.minY(box) + shape.massY());
    moment[2] += added * (draft.minZ(box) + shape.massZ());
  }

  private double relativeExcess(Limit limit, Lattice.Shape shape, int x, int y, int z) {
    double added = weightOf(shape);
    double total = weight + added;
    if (total == 0) {
      return -1;
    }
    double excess =
        limit.x() * (moment[0] + added * (x + shape.massX()))
            + limit.y() * (moment[1] + added * (y + shape.massY()))
            + limit.z() * (moment[2] + added * (z + shape.massZ()))
            - limit.offset() * total
            - limit.allowance();
    return excess / (limit.reach() * total);
  }

  private double weightOf(Lattice.Shape shape) {
    return draft.lattice().problem().instance().items().get(shape.item()).weight().doubleValue();
  }
}
