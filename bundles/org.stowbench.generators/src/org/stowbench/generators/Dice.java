package org.stowbench.generators;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;

/**
 * Seeded draws that are the same on every Java: they use only those methods of {@link Random} whose
 * algorithm is specified.
 */
final class Dice {
  private static final long MULTIPLIER = 0x5DEECE66DL;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final Random random;

  private Dice(long seed) {
    random = new Random(seed);
  }

  /**
   * The draws of POSIX {@code lrand48} after {@code srand48(seed)}, which is Java's generator too.
   */
  static Dice posix(long seed) {
    return new Dice((seed << 16 | 0x330E) ^ MULTIPLIER);
  }

  /** Dice for one name. The letters are scrambled, so that near names give unrelated draws. */
  static Dice named(String name) {
    long seed = 0;
    for (char letter : name.toCharArray()) {
      seed = (seed + letter) * GOLDEN_RATIO;
      seed ^= seed >>> 29;
    }
    return new Dice(seed);
  }

  /** A whole number from {@code least} to {@code most}, both included. */
  int whole(int least, int most) {
    return least + (random.nextInt() >>> 1) % (most - least + 1);
  }

  double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  /** A decimal in the range, rounded to so many places. */
  BigDecimal decimal(double least, double most, int places) {
    return BigDecimal.valueOf(between(least, most)).setScale(places, RoundingMode.HALF_UP);
  }

  double normal() {
    return random.nextGaussian();
  }

  <T> T pick(List<T> choices) {
    return choices.get(whole(0, choices.size() - 1));
  }
}
