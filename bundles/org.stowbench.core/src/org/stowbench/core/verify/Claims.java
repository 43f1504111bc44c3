package org.stowbench.core.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.stowbench.core.Decimals;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;

/** Checks what a plan says of itself: counts, status, objective and bound. */
final class Claims {
  /** Other programs write the objective in floating point. */
  private static final BigDecimal ROUNDING = new BigDecimal("1e-6");

  private final Problem problem;
  private final Instance instance;
  private final Plan plan;
  private final List<Finding> findings = new ArrayList<>();

  private Claims(Problem problem, Plan plan) {
    this.problem = problem;
    this.plan = plan;
    instance = problem.instance();
  }

  static List<Finding> check(Problem problem, Plan plan) {
    Claims claims = new Claims(problem, plan);
    Tally tally = Tally.of(problem, plan.bins());
    claims.stock(tally);
    claims.copies(tally);
    claims.status();
    claims.objective(tally.objective());
    return claims.findings;
  }

  private void stock(Tally tally) {
    for (Bin bin : instance.bins()) {
      if (tally.used(bin) > instance.stock(bin)) {
        report(
            "it uses "
                + tally.used(bin)
                + " of the bin \""
                + bin.id()
                + "\", stock "
                + instance.stock(bin));
      }
    }
    if (instance.objective() == Objective.MIN_HEIGHT && plan.bins().size() > 1) {
      report("it uses " + plan.bins().size() + " bins, but min-height packs one");
    }
  }

  private void copies(Tally tally) {
    long[] left = new long[instance.items().size()];
    plan.unplaced()
        .forEach(unplaced -> left[problem.itemIndex(unplaced.item())] += unplaced.quantity());
    for (int index = 0; index < left.length; index++) {
      Item item = instance.items().get(index);
      if (tally.placed(item) + left[index] != item.quantity()) {
        report(
            item.id()
                + " has "
                + tally.placed(item)
                + " placed and "
                + left[index]
                + " unplaced, but its quantity is "
                + item.quantity());
      }
    }
  }

  private void status() {
    long left = plan.unplaced().stream().mapToLong(Plan.Unplaced::quantity).sum();
    if (instance.objective().placesAll() && left > 0 != (plan.status() == Plan.Status.PARTIAL)) {
      report("its status is " + plan.status().id() + ", but " + left + " copies are unplaced");
    }
  }

  private void objective(BigDecimal value) {
    BigDecimal slack = value.abs().max(BigDecimal.ONE).multiply(ROUNDING);
    if (plan.objective().subtract(value).abs().compareTo(slack) > 0) {
      report(
          "its objective is "
              + Decimals.exact(value)
              + ", not "
              + Decimals.exact(plan.objective()));
    }
    plan.bound()
        .filter(
            bound ->
                plan.status() != Plan.Status.PARTIAL && instance.objective().prefers(value, bound))
        .filter(bound -> bound.subtract(value).abs().compareTo(slack) > 0)
        .ifPresent(
            bound ->
                report(
                    "its objective "
                        + Decimals.exact(value)
                        + " beats its own bound "
                        + Decimals.exact(bound)));
  }

  private void report(String message) {
    findings.add(new Finding(OptionalInt.empty(), Finding.CLAIM, message, List.of()));
  }
}
