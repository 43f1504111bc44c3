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
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;

/** The load's centre of mass lies in a box, given as fractions of the bin. */
public final class BalanceBox implements RuleType {
  @Override
  public Rule create(Settings settings, Bin bin) {
    List<MassRule.Limit> limits = new ArrayList<>();
    for (Axis axis : Axis.ALL) {
      List<BigDecimal> range = settings.decimals(axis.id());
      if (range.get(0).compareTo(range.get(1)) > 0) {
        throw InputException.inField(
            axis.id(), axis.id() + " is " + range + ". Give the lower end first.");
      }
      BigDecimal low = range.get(0).multiply(bin.size().along(axis));
      BigDecimal high = range.get(1).multiply(bin.size().along(axis));
      Function<Load, String> complaint =
          load ->
              "the centre of mass is at "
                  + axis.id()
                  + " = "
                  + load.units().lengthText(MassRule.centre(load, axis))
                  + ", allowed "
                  + Decimals.brief(low)
                  + " to "
                  + load.units().lengthText(high);
      limits.add(
          MassRule.halfSpace(
              MassRule.along(axis, BigDecimal.ONE.negate()), low.negate(), complaint));
      limits.add(MassRule.halfSpace(MassRule.along(axis, BigDecimal.ONE), high, complaint));
    }
    return new MassRule(limits, load -> List.of());
  }
}
