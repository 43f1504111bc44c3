package org.stowbench.core.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Tally;
import org.stowbench.core.verify.Verdict;
import org.stowbench.core.verify.Verifier;

/** Completes packed bins to a plan: loading order, status, objective and what is unplaced. */
public final class Plans {
  private Plans() {}

  /**
   * The verdict on bins that were packed by hand or elsewhere. They are put in loading order, and
   * the copies that they lack are listed as unplaced. The plan names no solver and no bound.
   */
  public static Verdict judge(Problem problem, List<PackedBin> bins) {
    Verifier verifier = new Verifier(problem);
    if (!resolves(problem, bins)) {
      return verifier.verify(
          new Plan(
              Plan.Status.PARTIAL,
              BigDecimal.ZERO,
              Optional.empty(),
              Optional.empty(),
              Optional.empty(),
              bins,
              List.of()));
    }
    List<PackedBin> ordered = bins.stream().map(bin -> inLoadingOrder(problem, bin)).toList();
    Tally tally = Tally.of(problem, ordered);
    List<Plan.Unplaced> unplaced =
        unplaced(
            problem, tally, item -> Reasons.neverFits(problem, item).orElse("it was left out"));
    return verifier.verify(
        new Plan(
            status(problem, unplaced, false),
            tally.objective(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            ordered,
            unplaced));
  }

  /**
   * The same placements in an order in which they can be loaded: each after all that is under it,
   * later stops first, and a long bin wall by wall from its far end, any other layer by layer.
   */
  public static PackedBin inLoadingOrder(Problem problem, PackedBin bin) {
    return LoadingOrder.of(problem.load(bin));
  }

  static boolean resolves(Problem problem, List<PackedBin> bins) {
    return bins.stream()
        .allMatch(
            bin ->
                problem.binIndex(bin.bin()) >= 0
                    && bin.placements().stream()
                        .allMatch(placement -> problem.itemIndex(placement.item()) >= 0));
  }

  static List<Plan.Unplaced> unplaced(Problem problem, Tally tally, Function<Item, String> reason) {
    return problem.instance().items().stream()
        .filter(item -> tally.placed(item) < item.quantity())
        .map(
            item ->
                new Plan.Unplaced(
                    item.id(), (int) (item.quantity() - tally.placed(item)), reason.apply(item)))
        .toList();
  }

  static Plan.Status status(Problem problem, List<Plan.Unplaced> unplaced, boolean proved) {
    if (problem.instance().objective().placesAll() && !unplaced.isEmpty()) {
      return Plan.Status.PARTIAL;
    }
    return proved ? Plan.Status.OPTIMAL : Plan.Status.FEASIBLE;
  }
}
