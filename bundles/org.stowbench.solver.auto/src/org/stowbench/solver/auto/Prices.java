package org.stowbench.solver.auto;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * What placing each kind gains when bins are filled one after another. Awkward kinds grow dearer.
 */
final class Prices implements ToDoubleFunction<Kind> {
  /** Large boxes are worth more than their volume, since small ones are needed to the end. */
  private static final double LARGE_FIRST = 0.1;

  private static final double LEARNING = 0.3;
  private static final double POOREST_FILL = 0.5;

  private final Cargo cargo;
  private final double[] base;
  private final double[] prices;

  Prices(Cargo cargo) {
    this.cargo = cargo;
    Hold largest = cargo.holds.get(Math.min(cargo.problem.kept().size(), cargo.holds.size() - 1));
    double massCost = Lot.of(cargo.kinds, cargo.counts(), Kind::volume).massCost(largest);
    base =
        cargo.kinds.stream()
            .mapToDouble(
                kind ->
                    cargo.objective.placesAll()
                        ? (kind.volume() + massCost * kind.mass())
                            * Math.pow(kind.volume() / cargo.kinds.get(0).volume(), LARGE_FIRST)
                        : kind.worth())
            .toArray();
    prices = base.clone();
  }

  @Override
  public double applyAsDouble(Kind kind) {
    return prices[kind.index()];
  }

  /** Raises the prices of the kinds that landed in poorly filled bins, or in none. */
  void learnFrom(Packing packing, SplittableRandom random) {
    if (!cargo.objective.placesAll()) {
      return;
    }
    double[] poorness =
        Arrays.stream(packing.left()).mapToDouble(left -> left / POOREST_FILL).toArray();
    for (Loading loading : packing.loadings) {
      double fill =
          Math.max(
              loading.volume() / loading.hold.room.capacity(),
              (double) loading.stowage.heft.weight() / Math.max(1, loading.hold.room.payload()));
      loading.stowage.forEachStack(
          stack -> poorness[stack.kind().index()] += stack.copies() / Math.max(POOREST_FILL, fill));
    }
    for (Kind kind : cargo.kinds) {
      double mean = poorness[kind.index()] / Math.max(1, kind.count());
      prices[kind.index()] +=
          LEARNING
              * random.nextDouble(0.5, 1.5)
              * (base[kind.index()] * mean - prices[kind.index()]);
    }
  }

  /** The prices, each changed by up to a share of itself. */
  static ToDoubleFunction<Kind> shaken(
      ToDoubleFunction<Kind> prices, double share, SplittableRandom random) {
    long seed = random.nextLong();
    return kind ->
        prices.applyAsDouble(kind) * (1 + share * Hashes.mix(seed + kind.index()) / Long.MAX_VALUE);
  }
}
