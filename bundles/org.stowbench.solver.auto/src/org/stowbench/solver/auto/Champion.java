package org.stowbench.solver.auto;

import java.util.List;
import java.util.function.ToIntFunction;
import org.stowbench.core.model.Objective;
import org.stowbench.core.solve.Run;

/**
 * The best packing so far. It hands that to the run, but spends only a small part of the time so.
 */
final class Champion {
  /** Searching goes on for this many times as long as the last handing in took. */
  private static final int SEARCH_PER_OFFER = 15;

  private final Cargo cargo;
  private final Run run;
  private final Crew crew;
  private final Gravity gravity = new Gravity();
  private Packing best;
  private boolean isPending;
  private long nextOffer = System.nanoTime();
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

  /** Under a work limit every plan is due, so that the clock has no bearing on the result. */
  void handInIfDue() {
    if (run.limits().time().isEmpty()
        || System.nanoTime() >= nextOffer
        || best.isComplete() && meetsCostBound() && !run.isProved()) {
      handIn();
    }
  }

  private boolean meetsCostBound() {
    return cargo.objective != Objective.MIN_HEIGHT
        && (cargo.objective != Objective.MIN_COST
            || best.cost() <= run.bound().doubleValue() * (1 + 1e-9));
  }

  void handIn() {
    if (isPending && best.hasKeptBins()) {
      isPending = false;
      long start = System.nanoTime();
      ToIntFunction<Kind> dealer = dealer();
      run.offer(best.loadings.stream().map(loading -> loading.packed(dealer, gravity)).toList());
      long taken = System.nanoTime() - start;
      nextOffer = start + (SEARCH_PER_OFFER + 1) * taken;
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
