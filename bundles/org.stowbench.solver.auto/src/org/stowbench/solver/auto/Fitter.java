package org.stowbench.solver.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Says quickly whether sets of boxes fit one hold, by a short {@link Puzzle} or from memory. A set
 * that takes too long to tell counts as not fitting. It belongs to one thread.
 */
final class Fitter {
  private static final int NODES = 100;
  private static final int MOST_MEMORY_BITS = 20;

  final Hold hold;
  final double capacity;

  private final Puzzle puzzle;

  /** Hashes of sets, with the answer in the lowest bit. A newer one displaces an older one. */
  private long[] memory = new long[1 << 8];

  private int remembered;

  Fitter(Hold hold, int ceiling) {
    this.hold = hold;
    capacity = hold.capacityUnder(ceiling) * (1 + 1e-9);
    puzzle = new Puzzle(hold, ceiling);
  }

  /** Whether the boxes fit. They stand in the cargo's order, and sum to this hash. */
  boolean fits(List<Kind> boxes, long hash, Hand hand) {
    long known = memory[slot(hash)];
    if (known >> 1 == hash >> 1) {
      return (known & 1) != 0;
    }
    boolean fits = solve(boxes, hand);
    if (++remembered > memory.length / 2 && memory.length < 1 << MOST_MEMORY_BITS) {
      long[] old = memory;
      memory = new long[4 * old.length];
      Arrays.stream(old).forEach(entry -> memory[slot(entry)] = entry);
    }
    memory[slot(hash)] = hash & -2 | (fits ? 1 : 0);
    return fits;
  }

  private int slot(long hash) {
    return (int) (hash >>> 32) & memory.length - 1;
  }

  private boolean solve(List<Kind> boxes, Hand hand) {
    long weight = 0;
    for (Kind kind : boxes) {
      weight += kind.weight();
    }
    return boxes.size() <= Puzzle.MOST_BOXES
        && weight <= hold.room.payload()
        && puzzle.solve(boxes, NODES, any -> true, hand) == Puzzle.Answer.FITS;
  }

  /** The load of boxes that have been found to fit. */
  Optional<Loading> load(List<Kind> boxes, Hand hand) {
    return solve(boxes, hand) ? Settling.load(hold, puzzle.pieces(), hand) : Optional.empty();
  }
}
