package org.stowbench.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Exact decimals in one canonical form, and their text. */
public final class Decimals {
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final int SHOWN_DIGITS = 6;

  private static final int ROUGH_DIGITS = 4;

  private Decimals() {}

  /** The number without trailing zeros, so that equal numbers are {@code equals}. */
  public static BigDecimal canonical(BigDecimal number) {
    if (number.scale() == 0) {
      return number;
    }
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  public static BigDecimal half(BigDecimal number) {
    return number.multiply(HALF);
  }

  /** The quotient to 34 digits, which is exact wherever that many suffice. */
  public static BigDecimal ratio(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, MathContext.DECIMAL128);
  }

  /** Every digit, with no exponent. */
  public static String exact(BigDecimal number) {
    return canonical(number).toPlainString();
  }

  /** For reading: six significant digits, but never fewer than the whole part has. */
  public static String brief(BigDecimal number) {
    return exact(significant(number, SHOWN_DIGITS));
  }

  /**
   * Rounded for a figure: to four significant digits, but never to fewer than the whole part has.
   */
  public static BigDecimal rough(BigDecimal number) {
    return significant(number, ROUGH_DIGITS);
  }

  private static BigDecimal significant(BigDecimal number, int digits) {
    return number.round(new MathContext(Math.max(digits, number.precision() - number.scale())));
  }

  /** A share such as 0.756 as {@code 75.6%}, to at most two decimals. */
  public static String percent(BigDecimal share) {
    return exact(share.movePointRight(2).setScale(2, RoundingMode.HALF_UP)) + "%";
  }
}
