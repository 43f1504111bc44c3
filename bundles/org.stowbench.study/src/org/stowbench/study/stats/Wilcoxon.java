package org.stowbench.study.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * Wilcoxon's signed-rank test, two-sided, with zero differences dropped. Counts of bins tie very
 * often, and the library's own test ignores ties, so the distribution is worked out here.
 *
 * @param pairs how many differences are not zero
 * @param positive the sum of the positive differences' ranks
 */
public record Wilcoxon(int pairs, double positive, double p) {
  /** With fewer pairs, not even a clean sweep is significant at the 5% level. */
  public static final int LEAST_PAIRS = 6;

  private static final int MOST_EXACT = 50;

  /** The test; absent if too few differences are not zero. */
  public static Optional<Wilcoxon> of(double[] differences) {
    double[] signed = Arrays.stream(differences).filter(difference -> difference != 0).toArray();
    if (signed.length < LEAST_PAIRS) {
      return Optional.empty();
    }
    double[] ranks = Ranks.of(Arrays.stream(signed).map(Math::abs).toArray());
    double positive =
        IntStream.range(0, ranks.length)
            .filter(i -> signed[i] > 0)
            .mapToDouble(i -> ranks[i])
            .sum();
    double lesser = Math.min(positive, total(ranks.length) - positive);
    double tail = ranks.length <= MOST_EXACT ? exactTail(ranks, lesser) : normalTail(ranks, lesser);
    return Optional.of(new Wilcoxon(ranks.length, positive, Math.min(1, 2 * tail)));
  }

  /** The matched-pairs rank-biserial correlation: 1 if all differences are positive, -1 if none. */
  public double effect() {
    return 2 * positive / total(pairs) - 1;
  }

  private static double total(int pairs) {
    return pairs * (pairs + 1.0) / 2;
  }

  /** The chance of a rank sum this low if every sign is a coin toss. Doubled ranks are whole. */
  private static double exactTail(double[] ranks, double sum) {
    double[] chance = new double[(int) (2 * sum) + 1];
    chance[0] = 1;
    for (double rank : ranks) {
      int step = (int) (2 * rank);
      for (int reached = chance.length - 1; reached >= 0; reached--) {
        chance[reached] = (chance[reached] + (reached >= step ? chance[reached - step] : 0)) / 2;
      }
    }
    return Arrays.stream(chance).sum();
  }

  private static double normalTail(double[] ranks, double sum) {
    double deviation = Math.sqrt(Arrays.stream(ranks).map(rank -> rank * rank).sum() / 4);
    return new NormalDistribution(total(ranks.length) / 2, deviation)
        .cumulativeProbability(sum + 0.5);
  }
}
