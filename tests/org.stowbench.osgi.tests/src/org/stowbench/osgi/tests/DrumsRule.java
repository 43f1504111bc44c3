package org.stowbench.osgi.tests;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.rule.Violation;

/** A rule as a stranger would write it: it reads an attribute, and only lists violations. */
public final class DrumsRule implements RuleType {
  @Override
  public Rule create(Settings settings, Bin bin) {
    BigDecimal distance = settings.decimal("distance");
    return load -> {
      List<Box> drums =
          load.boxes().stream().filter(box -> box.item().attributes().containsKey("drum")).toList();
      return drums.stream()
          .filter(
              drum ->
                  drum.low().z().signum() > 0
                      || drums.stream()
                          .anyMatch(
                              other -> other != drum && gap(drum, other).compareTo(distance) < 0))
          .map(drum -> Violation.of(drum + " is off the floor, or near another drum", drum))
          .toList();
    };
  }

  private static BigDecimal gap(Box one, Box other) {
    return Stream.of(Axis.X, Axis.Y)
        .map(
            axis ->
                one.low()
                    .along(axis)
                    .subtract(other.high().along(axis))
                    .max(other.low().along(axis).subtract(one.high().along(axis))))
        .reduce(BigDecimal::max)
        .orElseThrow();
  }
}
