package org.stowbench.core.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stowbench.core.internal.LoadingOrder;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.internal.UnknownNames;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;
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
    if (!UnknownNames.inBins(problem, bins).isEmpty()) {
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
    return verifier.verify(
        complete(
            problem, ordered, item -> Reasons.neverFits(problem, item).orElse("it was left out")));
  }

  /**
   * The plan of these bins as they stand, not yet verified. It names no solver, bound or source.
   *
   * @param reason why copies of an item are not in the bins
   * @throws IllegalArgumentException if one names a bin or an item that the instance lacks
   */
  public static Plan complete(
      Problem problem, List<PackedBin> bins, Function<Item, String> reason) {
    Tally tally = Tally.of(problem, bins);
    List<Plan.Unplaced> unplaced = unplaced(problem, tally, reason);
    return new Plan(
        status(problem, unplaced, false),
        tally.objective(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        bins,
        unplaced);
  }

  /**
   * The same placements in an order in which they can be loaded: each after all that is under it,
   * later stops first, and a long bin wall by wall from its far end, any other layer by layer.
   */
  public static PackedBin inLoadingOrder(Problem problem, PackedBin bin) {
    return LoadingOrder.of(problem.load(bin));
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
