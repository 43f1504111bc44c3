package org.stowbench.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.rule.Figure;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;

/** By the lever rule, each axle's share of the payload is between 0 and its limit. */
public final class AxleLoad implements RuleType {
  @Override
  public Rule create(Settings settings, Bin bin) {
    BigDecimal frontX = settings.decimal("front.x");
    BigDecimal rearX = settings.decimal("rear.x");
    if (frontX.compareTo(rearX) == 0) {
      throw InputException.inField(
          "rear.x",
          "front.x and rear.x are both " + Decimals.exact(rearX) + ". Put the axles apart.");
    }
    List<Axle> axles =
        List.of(
            new Axle("front", frontX, rearX, settings.decimal("front.max")),
            new Axle("rear", rearX, frontX, settings.decimal("rear.max")));
    return new MassRule(
        axles.stream().flatMap(Axle::limits).toList(),
        load -> axles.stream().map(axle -> axle.figure(load)).toList());
  }

  /** An axle at {@code x}; the load turns about the other one, at {@code pivot}. */
  private record Axle(String name, BigDecimal x, BigDecimal pivot, BigDecimal max) {
    BigDecimal share(Load load) {
      return Decimals.ratio(
          load.moment(Axis.X).subtract(pivot.multiply(load.weight())), x.subtract(pivot));
    }

    Stream<MassRule.Limit> limits() {
      BigDecimal sign = BigDecimal.valueOf(x.compareTo(pivot));
      Hint.MassLimit atMost =
          new Hint.MassLimit(
              MassRule.along(Axis.X, sign),
              sign.multiply(pivot),
              max.multiply(x.subtract(pivot).abs()));
      return Stream.of(
          new MassRule.Limit(
              atMost, load -> carries(load) + ", limit " + load.units().weightText(max)),
          MassRule.halfSpace(
              MassRule.along(Axis.X, sign.negate()),
              sign.multiply(pivot).negate(),
              load -> carries(load) + ", so it lifts"));
    }

    private String carries(Load load) {
      return "the " + name + " axle carries " + load.units().weightText(share(load));
    }

    Figure figure(Load load) {
      String label = name.equals("front") ? "Front axle" : "Rear axle";
      return Figure.of(
          name + "-axle",
          label,
          share(load),
          load.units().weightText(Decimals.rough(share(load)))
              + " of "
              + load.units().weightText(max));
    }
  }
}
