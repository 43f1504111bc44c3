package org.stowbench.solver.mip.program;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Collection;
import org.stowbench.core.Decimals;

/** Divisibility of decimals. */
public final class Divisors {
  private Divisors() {}

  /** The greatest decimal of which all are multiples; 1 if all are 0. */
  public static BigDecimal greatest(Collection<BigDecimal> numbers) {
    int scale = 0;
    for (BigDecimal number : numbers) {
      scale = Math.max(scale, number.scale());
    }
    BigInteger divisor = BigInteger.ZERO;
    for (BigDecimal number : numbers) {
      if (!divisor.equals(BigInteger.ONE)) {
        divisor = divisor.gcd(number.setScale(scale).unscaledValue());
      }
    }
    return divisor.signum() == 0
        ? BigDecimal.ONE
        : Decimals.canonical(new BigDecimal(divisor, scale));
  }

  /** The quotient, rounded down. */
  public static BigInteger floor(BigDecimal number, BigDecimal divisor) {
    return number.divide(divisor, 0, RoundingMode.FLOOR).toBigInteger();
  }

  /** The quotient, rounded up. */
  public static BigInteger ceiling(BigDecimal number, BigDecimal divisor) {
    return number.divide(divisor, 0, RoundingMode.CEILING).toBigInteger();
  }
}
