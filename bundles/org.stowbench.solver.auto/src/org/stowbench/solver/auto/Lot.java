package org.stowbench.solver.auto;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The copies on offer to a bin, and the gain from placing one of each.
 *
 * @param counts by the kind's place in {@code kinds}; likewise {@code gains}
 */
record Lot(List<Kind> kinds, int[] counts, double[] gains) {
  /** The kinds of which there are copies in {@code counts}, which is by the kind's own index. */
  static Lot of(List<Kind> candidates, int[] counts, ToDoubleFunction<Kind> gain) {
    List<Kind> kinds = candidates.stream().filter(kind -> counts[kind.index()] > 0).toList();
    return new Lot(
        kinds,
        kinds.stream().mapToInt(kind -> counts[kind.index()]).toArray(),
        kinds.stream().mapToDouble(gain).toArray());
  }

  /** The place of a kind in the lot. Kinds stand in the cargo's order. */
  int slot(Kind kind) {
    int low = 0;
    for (int high = kinds.size() - 1; low < high; ) {
      int middle = low + high >>> 1;
      if (kinds.get(middle).index() < kind.index()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * The volume that a unit of mass uses up in the hold. It is 0 unless weight runs out before room.
   */
  double massCost(Hold hold) {
    double mostMass = Math.max(1e-12, hold.balance.mostMass());
    double overload =
        total(Kind::mass) * Math.min(1, hold.room.capacity() / total(Kind::volume)) / mostMass - 1;
    return overload > 0 ? 2 * Math.min(overload, 2) * hold.room.capacity() / mostMass : 0;
  }

  double total(ToDoubleFunction<Kind> amount) {
    return IntStream.range(0, counts.length)
        .mapToDouble(slot -> counts[slot] * amount.applyAsDouble(kinds.get(slot)))
        .sum();
  }
}
