package org.stowbench.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Figure;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.Violation;

/**
 * A rule on the whole load that is exactly a set of mass limits. A weightless load keeps them all.
 *
 * @param limits each with the words for a load that exceeds it
 */
record MassRule(List<Limit> limits, Function<Load, List<Figure>> measures) implements Rule {
  record Limit(Hint.MassLimit bound, Function<Load, String> complaint) {}

  /** The limit {@code direction · c ≤ offset} on the centre of mass c. */
  static Limit halfSpace(Vector direction, BigDecimal offset, Function<Load, String> complaint) {
    return new Limit(new Hint.MassLimit(direction, offset, BigDecimal.ZERO), complaint);
  }

  /** A vector of this length along one axis. */
  static Vector along(Axis axis, BigDecimal length) {
    return Vector.of(one -> one == axis ? length : BigDecimal.ZERO);
  }

  static BigDecimal centre(Load load, Axis axis) {
    return Decimals.ratio(load.moment(axis), load.weight());
  }

  @Override
  public List<Violation> check(Load load) {
    return limits.stream()
        .filter(limit -> limit.bound().excess(load).signum() > 0)
        .map(limit -> limit.complaint().apply(load))
        .distinct()
        .map(Violation::of)
        .toList();
  }

  @Override
  public boolean isCurable() {
    return true;
  }

  @Override
  public List<Hint> hints() {
    return limits.stream().<Hint>map(Limit::bound).toList();
  }

  @Override
  public List<Figure> figures(Load load) {
    return measures.apply(load);
  }
}
