package org.stowbench.solver.bkph;

import org.stowbench.core.extension.Settings;

/**
 * The parameters that the search adjusts as it goes. The paper calls the first two both α.
 *
 * @param imbalanceWeight the weight of imbalance in the merit
 * @param decrease the share by which a score falls
 * @param increase the share by which a score rises, β
 */
record Tuning(double imbalanceWeight, double decrease, double increase) {
  /** A share must stay under 1, and a weight finite, however often it is doubled. */
  private static final double MOST_SHARE = 0.9;

  private static final double MOST_WEIGHT = 1e100;

  static Tuning of(Settings settings) {
    return new Tuning(
        settings.decimal("imbalance").doubleValue(),
        settings.decimal("decrease").doubleValue(),
        settings.decimal("increase").doubleValue());
  }

  Tuning times(double factor) {
    return new Tuning(
        Math.min(MOST_WEIGHT, imbalanceWeight * factor),
        Math.min(MOST_SHARE, decrease * factor),
        Math.min(MOST_SHARE, increase * factor));
  }
}
