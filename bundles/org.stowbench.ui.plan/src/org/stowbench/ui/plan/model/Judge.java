package org.stowbench.ui.plan.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.core.solve.Plans;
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
    Plan old = before.plan();
    Map<String, String> reasons = new HashMap<>();
    old.unplaced().forEach(left -> reasons.put(left.item(), left.reason()));
    Plan plan =
        Plans.complete(before.problem(), bins, item -> reasons.getOrDefault(item.id(), BY_HAND));
    boolean partial = plan.status() == Plan.Status.PARTIAL || old.status() == Plan.Status.PARTIAL;
    return new Verifier(before.problem())
        .verify(
            new Plan(
                plan.status(),
                plan.objective(),
                old.bound().filter(bound -> !partial),
                Optional.empty(),
                old.source(),
                bins,
                plan.unplaced()),
            before);
  }
}
