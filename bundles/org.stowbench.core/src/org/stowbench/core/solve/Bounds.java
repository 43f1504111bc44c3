package org.stowbench.core.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;

/**
 * Bounds on a problem's optimum that take milliseconds. They rest on sizes, weights, stock and the
 * keeping apart of groups, so they hold under any further rules.
 */
public final class Bounds {
  private Bounds() {}

  /**
   * The bound. Under min-cost and min-height it is for plans that place every item that fits a bin.
   *
   * @throws InputException if the problem has no {@link Lattice}
   */
  public static BigDecimal of(Problem problem) {
    Lattice lattice = Lattice.of(problem.kept().isEmpty() ? problem : problem.keeping(List.of()));
    return Decimals.canonical(
        switch (problem.instance().objective()) {
          case MIN_COST -> CostBound.of(lattice);
          case MAX_VALUE -> KnapsackBounds.value(lattice);
          case MIN_HEIGHT -> height(lattice);
          case MIN_WASTE -> KnapsackBounds.waste(lattice);
        });
  }

  /** Under min-cost or min-height, a bound for plans that place at least this volume. */
  static BigDecimal forVolume(Problem problem, BigDecimal volume) {
    if (problem.instance().objective() == Objective.MIN_COST) {
      return Decimals.canonical(
          new Cover(problem.instance(), bin -> bin.room().volume(), volume, BigDecimal.ZERO, 0)
              .leastCost());
    }
    BigDecimal base =
        problem.instance().bins().stream()
            .map(bin -> bin.room().x().multiply(bin.room().y()))
            .reduce(BigDecimal::max)
            .orElseThrow();
    return Decimals.canonical(volume.divide(base, 6, RoundingMode.FLOOR));
  }

  private static BigDecimal height(Lattice lattice) {
    return IntStream.range(0, lattice.problem().instance().bins().size())
        .filter(
            bin ->
                lattice.problem().instance().stock(lattice.problem().instance().bins().get(bin))
                    > 0)
        .mapToObj(bin -> lattice.length(Relaxation.ofBin(lattice, bin).leastHeight()))
        .reduce(BigDecimal::min)
        .orElse(BigDecimal.ZERO);
  }
}
