package org.stowbench.solver.bkph;

import java.util.BitSet;
import java.util.List;
import org.stowbench.core.model.Objective;

/**
 * A solution that keeps every rule but perhaps balance and the other curable ones.
 *
 * @param cost of the bins under min-cost, and else 0
 * @param imbalance the paper's index U, formula (4)
 */
record Packing(List<Stow> stows, double profit, double cost, double imbalance) {
  static Packing of(Cargo cargo, List<Stow> stows) {
    BitSet loaded = boxes(stows);
    double squares = 0;
    double cost = 0;
    for (Stow stow : stows) {
      cost +=
          cargo.instance().objective() == Objective.MIN_COST
              ? stow.hold().bin().cost().doubleValue()
              : 0;
      if (stow.hold().domain().isLimited()) {
        for (Block block : stow.blocks()) {
          squares += stow.hold().domain().squaredDistanceFromIdeal(block);
        }
      }
    }
    // Summed by number, so that the same boxes in another order have the very same profit.
    double profit = 0;
    for (int box = loaded.nextSetBit(0); box >= 0; box = loaded.nextSetBit(box + 1)) {
      profit += cargo.piece(box).profit();
    }
    return new Packing(stows, profit, cost, Math.sqrt(squares / Math.max(1, loaded.cardinality())));
  }

  static BitSet boxes(List<Stow> stows) {
    BitSet boxes = new BitSet();
    stows.forEach(stow -> stow.blocks().forEach(block -> boxes.set(block.box())));
    return boxes;
  }

  /** Whether it would be the better plan. */
  boolean isWorthMoreThan(Packing other) {
    return profit > other.profit || profit == other.profit && cost < other.cost;
  }

  /** Whether it has the greater merit (24). Where the bins' costs differ, worth decides. */
  boolean hasMoreMeritThan(Packing other, double imbalanceWeight) {
    return cost == other.cost
        ? profit - imbalanceWeight * imbalance > other.profit - imbalanceWeight * other.imbalance
        : isWorthMoreThan(other);
  }
}
