package org.stowbench.solver.auto;

import java.util.List;
import java.util.function.ToIntFunction;
import org.stowbench.core.solve.Run;

/**
 * The best packing so far. It hands that to the run, but spends only a small part of the time so.
 */
final class Champion {
  /** Searching goes on for this many times as long as the last handing in took. */
  private static final int SEARCH_PER_OFFER = 15;

  /** Verifying a box costs about this much work. */
  private static final int WORK_PER_BOX = 3;

  private final Cargo cargo;
  private final Run run;
  private final Crew crew;
  private final Gravity gravity = new Gravity();
  private Packing best;
  private boolean isPending;
  private long nextOfferTime = System.nanoTime();
  private long nextOfferWork;
  private long workAtLastGain;

  Champion(Cargo cargo, Run run, Crew crew) {
    this.cargo = cargo;
    this.run = run;
    this.crew = crew;
    best = new Packing(cargo, List.of());
  }

  Packing best() {
    return best;
  }

  /** The work that has been done since the best packing was found. */
  long workWithoutGain() {
    return crew.work() - workAtLastGain;
  }

  /** Keeps the packing if it is no worse than the best, and says whether it is better. */
  boolean challenge(Packing packing) {
    int order = packing.compare(best);
    if (order < 0) {
      best = packing;
      isPending = true;
      workAtLastGain = crew.work();
      handInIfDue();
    }
    return order < 0;
  }

  /** Under a work limit the clock is not asked, so that it has no bearing on the result. */
  void handInIfDue() {
    boolean isDue =
        run.limits().time().isEmpty()
            ? crew.work() >= nextOfferWork
            : System.nanoTime() >= nextOfferTime;
    if (isPending && (isDue || mightMeetBound() && !run.isProved())) {
      handIn();
    }
  }

  private boolean mightMeetBound() {
    double bound = run.bound().doubleValue();
    return switch (cargo.objective) {
      case MIN_COST -> best.isComplete() && best.cost() <= bound * (1 + 1e-9);
      case MIN_HEIGHT ->
          best.isComplete()
              && best.copies() > 0
              && cargo.lattice.length(best.loadings.get(0).height()).doubleValue() <= bound;
      case MAX_VALUE, MIN_WASTE -> best.isComplete();
    };
  }

  void handIn() {
    if (isPending && best.hasKeptBins()) {
      isPending = false;
      long start = System.nanoTime();
      ToIntFunction<Kind> dealer = dealer();
      run.offer(best.loadings.stream().map(loading -> loading.packed(dealer, gravity)).toList());
      long taken = System.nanoTime() - start;
      nextOfferTime = start + (SEARCH_PER_OFFER + 1) * taken;
      nextOfferWork = crew.work() + SEARCH_PER_OFFER * WORK_PER_BOX * best.copies();
      crew.reserve(taken);
    }
  }

  /** Deals out the copies of a kind's items in the instance's order. */
  private ToIntFunction<Kind> dealer() {
    int[] free = cargo.freeCopies();
    int[] member = new int[cargo.kinds.size()];
    return kind -> {
      while (member[kind.index()] < kind.items().size() - 1
          && free[kind.items().get(member[kind.index()])] == 0) {
        member[kind.index()]++;
      }
      int item = kind.items().get(member[kind.index()]);
      free[item]--;
      return item;
    };
  }
}
