package org.stowbench.solver.auto;

import java.util.IdentityHashMap;
import java.util.Map;

/** One thread's tools, and the work that it has done. */
final class Hand {
  final Spaces.Scratch scratch = new Spaces.Scratch();

  private final Map<Hold, Referee> referees = new IdentityHashMap<>();
  private final Map<Hold, Greedy> greedies = new IdentityHashMap<>();
  private long work;

  Referee referee(Hold hold) {
    return referees.computeIfAbsent(hold, Referee::new);
  }

  Greedy greedy(Hold hold) {
    return greedies.computeIfAbsent(hold, unseen -> new Greedy(hold, this));
  }

  /** Puts a block in free room if the incurable rules allow it, and says whether they do. */
  boolean place(Stowage stowage, Block block, int x, int y, int z) {
    spend(1);
    boolean isAdmitted =
        !stowage.hold.hasRules || referee(stowage.hold).admits(stowage, block, x, y, z);
    if (isAdmitted) {
      stowage.place(block, x, y, z, scratch);
    }
    return isAdmitted;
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
