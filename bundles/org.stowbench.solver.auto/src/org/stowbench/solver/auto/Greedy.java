package org.stowbench.solver.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;

/** Completes a stowage by always taking the best block. It belongs to one thread. */
final class Greedy {
  /**
   * The share of its gain that a load loses for each bin's length that its mass is out of place.
   */
  private static final double IMBALANCE = 3;

  /** So many blocks make a greedy run long enough to look at the clock. */
  private static final int STEPS_PER_LOOK = 64;

  final Chooser chooser;

  private final Hold hold;
  private final Hand hand;
  private final Stowage stowage;
  private @Nullable Supply supply;
  private double[] gains = new double[16];
  private boolean[] balanced = new boolean[16];

  /**
   * Where a greedy run ended.
   *
   * @param promise the gain, less a penalty for being out of balance
   * @param contents the same for two runs that placed the same copies
   * @param gain that of the longest start of the run that the curable rules should accept
   * @param sound that start, if its gain is above the one that was to be beaten
   * @param unbalanced the whole run, if it is not sound but its promise is above that gain
   */
  record Ending(
      double promise,
      long contents,
      double gain,
      Optional<Stowage> sound,
      Optional<Stowage> unbalanced) {
    Ending withoutLoads() {
      return new Ending(promise, contents, gain, Optional.empty(), Optional.empty());
    }
  }

  Greedy(Hold hold, Hand hand) {
    this.hold = hold;
    this.hand = hand;
    chooser = new Chooser(hold, hand);
    stowage = new Stowage(hold);
  }

  /** Makes a move. */
  void apply(Move move, Stowage into, Supply from) {
    into.place(from.table.blocks[move.block()], move.x(), move.y(), move.z(), hand.scratch);
    from.take(move.block());
  }

  /** Runs on from a state, which stays as it is, after an optional first move. */
  Ending run(
      Stowage start,
      Supply startSupply,
      @Nullable Move first,
      double toBeat,
      BooleanSupplier isOver) {
    Supply left = supply;
    if (left == null || left.table != startSupply.table) {
      left = new Supply(startSupply.table);
      supply = left;
    }
    left.copyFrom(startSupply);
    stowage.copyFrom(start);
    if (first != null) {
      apply(first, stowage, left);
    }
    int from = stowage.steps();
    note(0, left);
    for (List<Move> moves = chooser.next(stowage, left, 1);
        !moves.isEmpty();
        moves = chooser.next(stowage, left, 1)) {
      apply(moves.get(0), stowage, left);
      note(stowage.steps() - from, left);
      if (stowage.steps() % STEPS_PER_LOOK == 0 && isOver.getAsBoolean()) {
        break;
      }
    }
    return end(start, from, toBeat);
  }

  private void note(int taken, Supply left) {
    if (taken == gains.length) {
      gains = Arrays.copyOf(gains, 2 * taken);
      balanced = Arrays.copyOf(balanced, 2 * taken);
    }
    gains[taken] = left.gain();
    balanced[taken] = hold.balance.excess(stowage.heft) == 0;
  }

  private Ending end(Stowage start, int from, double toBeat) {
    int all = stowage.steps() - from;
    int taken = all;
    while (taken >= 0
        && !(balanced[taken]
            && (!hold.hasCurableStranger
                || hand.referee(hold).isFinished(upTo(start, from + taken))))) {
      hand.spend(hold.hasCurableStranger ? stowage.heft.boxes() : 0);
      taken--;
    }
    double gain = taken < 0 ? -1 : gains[taken];
    double promise =
        taken == all
            ? gain
            : Math.max(
                gain,
                gains[all]
                    * Math.min(
                        hold.hasCurableStranger ? 0.5 : 0.999,
                        1 - IMBALANCE * hold.balance.excess(stowage.heft)));
    return new Ending(
        promise,
        stowage.contents(),
        gain,
        gain > toBeat ? Optional.of(upTo(start, from + taken)) : Optional.empty(),
        taken < all && gains[all] > toBeat && (promise > toBeat || toBeat <= 0)
            ? Optional.of(stowage.copy())
            : Optional.empty());
  }

  private Stowage upTo(Stowage start, int steps) {
    if (steps == stowage.steps()) {
      return stowage.copy();
    }
    Stowage part = start.copy();
    while (part.steps() < steps) {
      part.repeat(stowage, part.steps(), hand.scratch);
    }
    return part;
  }
}
