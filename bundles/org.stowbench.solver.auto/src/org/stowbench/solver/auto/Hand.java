package org.stowbench.solver.auto;

import org.eclipse.jdt.annotation.Nullable;

/** One thread's tools, and the work that it has done. */
final class Hand {
  final Spaces.Scratch scratch = new Spaces.Scratch();

  private final @Nullable Referee[] referees;
  private final @Nullable Greedy[] greedies;
  private long work;

  Hand(Cargo cargo) {
    referees = new @Nullable Referee[cargo.holds.size()];
    greedies = new @Nullable Greedy[cargo.holds.size()];
  }

  Referee referee(Hold hold) {
    Referee referee = referees[hold.index];
    if (referee == null) {
      referee = new Referee(hold);
      referees[hold.index] = referee;
    }
    return referee;
  }

  Greedy greedy(Hold hold) {
    Greedy greedy = greedies[hold.index];
    if (greedy == null) {
      greedy = new Greedy(hold, this);
      greedies[hold.index] = greedy;
    }
    return greedy;
  }

  void spend(long amount) {
    work += amount;
  }

  /** The work that has not been collected yet. */
  long work() {
    return work;
  }

  /** The work since the last call. */
  long collectWork() {
    long done = work;
    work = 0;
    return done;
  }
}
