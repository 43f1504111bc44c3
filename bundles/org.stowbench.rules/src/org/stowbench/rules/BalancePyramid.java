package org.stowbench.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;

/** The load's centre of mass lies in a pyramid: the higher it is, the nearer to the middle. */
public final class BalancePyramid implements RuleType {
  @Override
  public Rule create(Settings settings, Bin bin) {
    List<BigDecimal> fractions = settings.decimals("apex");
    if (fractions.get(2).signum() == 0) {
      throw InputException.inField(
          "apex", "apex is " + fractions + ", on the floor. Give it a height above 0.");
    }
    Vector apex = Vector.of(axis -> fractions.get(axis.ordinal()).multiply(bin.size().along(axis)));
    BigDecimal radius = settings.decimal("base").multiply(bin.size().x().min(bin.size().y()));
    Function<Load, String> tooHigh =
        load ->
            "the centre of mass is at z = "
                + load.units().lengthText(MassRule.centre(load, Axis.Z))
                + ", above the apex at "
                + load.units().lengthText(apex.z());
    List<MassRule.Limit> limits = new ArrayList<>();
    limits.add(MassRule.halfSpace(MassRule.along(Axis.Z, BigDecimal.ONE), apex.z(), tooHigh));
    for (Axis axis : List.of(Axis.X, Axis.Y)) {
      Function<Load, String> complaint =
          load -> {
            BigDecimal depth = apex.z().subtract(MassRule.centre(load, Axis.Z));
            return depth.signum() < 0
                ? tooHigh.apply(load)
                : "the centre of mass is "
                    + load.units()
                        .lengthText(MassRule.centre(load, axis).subtract(apex.along(axis)).abs())
                    + " from the apex along "
                    + axis.id()
                    + ", limit "
                    + load.units().lengthText(Decimals.ratio(radius.multiply(depth), apex.z()))
                    + " at its height";
          };
      // ±az (c − a) ≤ r (az − cz), rearranged.
      for (BigDecimal scale : List.of(apex.z(), apex.z().negate())) {
        Vector direction = MassRule.along(axis, scale).plus(MassRule.along(Axis.Z, radius));
        limits.add(
            MassRule.halfSpace(
                direction,
                scale.multiply(apex.along(axis)).add(radius.multiply(apex.z())),
                complaint));
      }
    }
    return new MassRule(limits, load -> List.of());
  }
}
