package org.stowbench.solver.auto;

import java.math.BigDecimal;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;

/**
 * How good a {@link Deal} is, in exact numbers, since proofs rest on it. The terms are compared in
 * turn, less is better, and none falls as more boxes are dealt.
 *
 * @param terms how many of loss, cost and bin volume count
 * @param loss the worth of the boxes that are left out
 */
record Standing(Cargo cargo, int terms, BigDecimal loss, BigDecimal cost, BigDecimal binVolume) {
  static Standing of(Cargo cargo, Packing packing, boolean withVolume) {
    int terms = cargo.objective != Objective.MIN_COST ? 1 : withVolume ? 3 : 2;
    Standing standing =
        new Standing(cargo, terms, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);
    for (Loading loading : packing.loadings) {
      standing = standing.with(loading.hold);
    }
    int[] left = packing.left();
    for (Kind kind : cargo.kinds) {
      for (int copy = 0; copy < left[kind.index()]; copy++) {
        standing = standing.without(kind);
      }
    }
    return standing;
  }

  /** What is beaten by leaving nothing out, and by nothing else. */
  static Standing anyComplete(Cargo cargo) {
    BigDecimal least =
        cargo.kinds.stream()
            .map(kind -> cargo.item(kind).volume())
            .reduce(BigDecimal::min)
            .orElseThrow();
    return new Standing(cargo, 1, least, BigDecimal.ZERO, BigDecimal.ZERO);
  }

  /** The standing before any box is dealt, with the same terms. */
  Standing start() {
    return new Standing(cargo, terms, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);
  }

  Standing with(Hold hold) {
    return new Standing(
        cargo, terms, loss, cost.add(hold.bin.cost()), binVolume.add(hold.bin.volume()));
  }

  Standing without(Kind kind) {
    Item item = cargo.item(kind);
    return losing(cargo.objective == Objective.MAX_VALUE ? item.worth() : item.volume());
  }

  /** The standing at best, if this much volume in the lattice's steps is left out. */
  Standing withoutVolume(double volume) {
    double leastRate = Double.POSITIVE_INFINITY;
    for (Kind kind : cargo.kinds) {
      Item item = cargo.item(kind);
      BigDecimal worth = cargo.objective == Objective.MAX_VALUE ? item.worth() : item.volume();
      leastRate = Math.min(leastRate, worth.doubleValue() / kind.volume());
    }
    return losing(BigDecimal.valueOf(volume * leastRate * (1 - 1e-9)));
  }

  private Standing losing(BigDecimal worth) {
    return new Standing(cargo, terms, loss.add(worth), cost, binVolume);
  }

  boolean beats(Standing other) {
    int order = loss.compareTo(other.loss);
    if (order == 0 && terms > 1) {
      order = cost.compareTo(other.cost);
    }
    if (order == 0 && terms > 2) {
      order = binVolume.compareTo(other.binVolume);
    }
    return order < 0;
  }
}
