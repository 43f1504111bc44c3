package com.example.hazard;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.rule.Violation;

/** Hazardous goods stay on the floor, and apart from those of another hazard. */
public final class HazardRule implements RuleType {
  private static final String HAZARD = "hazard";

  @Override
  public Rule create(Settings settings, Bin bin) {
    BigDecimal gap = settings.decimal("gap");
    return load -> violations(load, gap);
  }

  private static List<Violation> violations(Load load, BigDecimal gap) {
    List<Box> hazardous =
        load.boxes().stream().filter(box -> box.item().attributes().containsKey(HAZARD)).toList();
    List<Violation> violations = new ArrayList<>();
    for (int index = 0; index < hazardous.size(); index++) {
      Box box = hazardous.get(index);
      if (box.low().z().signum() > 0) {
        violations.add(Violation.of(box + " is " + hazard(box) + ", but not on the floor", box));
      }
      for (Box other : hazardous.subList(0, index)) {
        BigDecimal distance = distance(box, other, Axis.X).max(distance(box, other, Axis.Y));
        if (!hazard(box).equals(hazard(other)) && distance.compareTo(gap) < 0) {
          String limit = load.units().lengthText(gap);
          violations.add(
              Violation.of(box + " is less than " + limit + " from " + other, box, other));
        }
      }
    }
    return violations;
  }

  private static String hazard(Box box) {
    return box.item().attributes().get(HAZARD).text();
  }

  /** Negative where the two overlap along the axis. */
  private static BigDecimal distance(Box one, Box other, Axis axis) {
    BigDecimal start = one.low().along(axis).max(other.low().along(axis));
    BigDecimal end = one.high().along(axis).min(other.high().along(axis));
    return start.subtract(end);
  }
}
