package org.stowbench.study.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Numbers as tables show them, the same in every locale. */
public final class Numbers {
  private static final int SIGNIFICANT = 4;
  private static final int MOST_DECIMALS = 8;

  private Numbers() {}

  public static String fixed(double number, int decimals) {
    return BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /**
   * The decimals for numbers that stand together: none if all are whole, else two, or more below 1.
   */
  static int decimals(DoubleStream numbers) {
    double[] all = numbers.toArray();
    if (Arrays.stream(all).allMatch(number -> number == Math.rint(number))) {
      return 0;
    }
    double largest = Arrays.stream(all).map(Math::abs).max().orElseThrow();
    if (largest >= 1) {
      return largest < 1e5 ? 2 : 0;
    }
    return Math.min(MOST_DECIMALS, SIGNIFICANT - 1 - (int) Math.floor(Math.log10(largest)));
  }

  static String probability(double p) {
    return p < 0.0001 ? "< 0.0001" : fixed(p, 4);
  }

  /** Such as {@code 1 run} or {@code 1,200 runs}. */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
