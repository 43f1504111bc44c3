package org.stowbench.ui.plan.model;

import java.math.BigDecimal;
import java.util.List;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;

/** The space that a box, or a group of boxes, takes up. */
record Solid(Vector low, Vector high) {
  static Solid of(Problem problem, Placement box) {
    return new Solid(
        box.position(), box.position().plus(problem.item(box.item()).extent(box.pose())));
  }

  static Solid around(List<Solid> solids) {
    return solids.stream()
        .reduce(
            (one, other) ->
                new Solid(
                    Vector.of(axis -> one.low(axis).min(other.low(axis))),
                    Vector.of(axis -> one.high(axis).max(other.high(axis)))))
        .orElseThrow();
  }

  BigDecimal low(Axis axis) {
    return low.along(axis);
  }

  BigDecimal high(Axis axis) {
    return high.along(axis);
  }

  Solid shifted(Vector offset) {
    return new Solid(low.plus(offset), high.plus(offset));
  }

  /** Whether the two share a stretch of the axis. Touching is not sharing. */
  boolean shares(Solid other, Axis axis) {
    return low(axis).compareTo(other.high(axis)) < 0 && other.low(axis).compareTo(high(axis)) < 0;
  }

  boolean sharesFootprint(Solid other) {
    return shares(other, Axis.X) && shares(other, Axis.Y);
  }

  /** Whether no more than this gap lies between the two along the axis. */
  boolean isNear(Solid other, Axis axis, BigDecimal gap) {
    return low(axis).subtract(gap).compareTo(other.high(axis)) <= 0
        && other.low(axis).compareTo(high(axis).add(gap)) <= 0;
  }
}
