package org.stowbench.ui.plan.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Tally;
import org.stowbench.core.verify.Verdict;
import org.stowbench.core.verify.Verifier;

/** Completes edited bins to a verified plan. A bin that has not changed is not verified again. */
final class Judge {
  private static final String BY_HAND = "it was taken out by hand";

  private Judge() {}

  /**
   * The verdict on the plan with these bins, which must be in loading order. It is never optimal,
   * and it names no solver. The bound stays, unless it was a bound on placing only some items.
   */
  static Verdict after(Verdict before, List<PackedBin> bins) {
    Problem problem = before.problem();
    Instance instance = problem.instance();
    Plan old = before.plan();
    Map<String, Plan.Unplaced> wasLeft = new HashMap<>();
    old.unplaced().forEach(left -> wasLeft.put(left.item(), left));
    Tally tally = Tally.of(problem, bins);
    List<Plan.Unplaced> unplaced = new ArrayList<>();
    for (Item item : instance.items()) {
      long left = item.quantity() - tally.placed(item);
      if (left > 0) {
        unplaced.add(new Plan.Unplaced(item.id(), (int) left, reason(wasLeft.get(item.id()))));
      }
    }
    boolean partial = instance.objective().placesAll() && !unplaced.isEmpty();
    Plan plan =
        new Plan(
            partial ? Plan.Status.PARTIAL : Plan.Status.FEASIBLE,
            tally.objective(),
            old.bound().filter(bound -> !partial && old.status() != Plan.Status.PARTIAL),
            Optional.empty(),
            old.source(),
            bins,
            unplaced);
    return new Verifier(problem).verify(plan, passed(before));
  }

  private static String reason(Plan.@Nullable Unplaced before) {
    return before == null ? BY_HAND : before.reason();
  }

  private static Set<PackedBin> passed(Verdict verdict) {
    Set<PackedBin> passed = new HashSet<>(verdict.plan().bins());
    verdict.findings().stream()
        .flatMapToInt(finding -> finding.bin().stream())
        .distinct()
        .forEach(bin -> passed.remove(verdict.plan().bins().get(bin)));
    return passed;
  }
}
