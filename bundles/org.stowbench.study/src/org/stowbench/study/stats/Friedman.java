package org.stowbench.study.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.special.Gamma;

/**
 * Friedman's test, corrected for ties.
 *
 * @param concordance Kendall's W: 0 if the blocks do not agree at all, 1 if all rank alike
 */
public record Friedman(double chiSquare, int degreesOfFreedom, double p, double concordance) {
  /** With fewer blocks the chi-square approximation is too rough to quote. */
  public static final int LEAST_BLOCKS = 6;

  /** The test of the ranks within each block; absent if there are too few blocks. */
  public static Optional<Friedman> of(List<double[]> ranks) {
    if (ranks.size() < LEAST_BLOCKS) {
      return Optional.empty();
    }
    int treatments = ranks.get(0).length;
    double middle = (treatments + 1) / 2.0;
    double[] sums = new double[treatments];
    double spread = 0;
    for (double[] block : ranks) {
      for (int treatment = 0; treatment < treatments; treatment++) {
        sums[treatment] += block[treatment] - middle;
        spread += Math.pow(block[treatment] - middle, 2);
      }
    }
    int freedom = treatments - 1;
    if (spread == 0) {
      return Optional.of(new Friedman(0, freedom, 1, 0));
    }
    double chiSquare = freedom * Arrays.stream(sums).map(sum -> sum * sum).sum() / spread;
    // The upper tail itself, since 1 - cdf rounds small p-values to zero.
    double p = Gamma.regularizedGammaQ(freedom / 2.0, chiSquare / 2);
    return Optional.of(new Friedman(chiSquare, freedom, p, chiSquare / ranks.size() / freedom));
  }
}
