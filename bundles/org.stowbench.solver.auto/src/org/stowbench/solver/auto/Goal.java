package org.stowbench.solver.auto;

import org.stowbench.core.model.Objective;

/**
 * What a {@link Pursuit} strives for.
 *
 * @param placesAll whether it is to place every copy that it starts with; otherwise as much worth
 *     as it can
 * @param cost what the bins may cost at most
 * @param binVolume bins that cost just that must have less volume than this
 * @param ceiling no load may be higher
 * @param bins the most bins
 */
record Goal(boolean placesAll, double cost, double binVolume, int ceiling, int bins) {
  private static final double ROUNDING = 1e-9;
  private static final double ANY = Double.POSITIVE_INFINITY;

  /** More worth than the packing has, with any bins in stock. */
  static Goal moreWorth(Cargo cargo) {
    return new Goal(
        false,
        ANY,
        ANY,
        Integer.MAX_VALUE,
        cargo.objective == Objective.MIN_HEIGHT ? 1 : Integer.MAX_VALUE);
  }

  static Goal cheaperThan(Packing packing) {
    return new Goal(true, packing.cost(), 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  static Goal smallerThan(Packing packing) {
    return new Goal(
        true, packing.cost(), packing.binVolume(), Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  static Goal lowerThan(Packing packing) {
    return new Goal(true, ANY, ANY, packing.loadings.get(0).height() - 1, 1);
  }

  boolean allows(double totalCost, double totalVolume, int count) {
    return count <= bins
        && (totalCost < cost * (1 - ROUNDING)
            || totalCost <= cost * (1 + ROUNDING) && totalVolume < binVolume * (1 - ROUNDING));
  }
}
