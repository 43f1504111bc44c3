package org.stowbench.solver.mip.program;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Variable;

/**
 * A sum as {@code unit × Σ factor × variable + constant}, with whole factors that share no divisor.
 * Each variable occurs once.
 */
record Whole(
    List<Variable> variables, List<BigInteger> factors, BigDecimal unit, BigDecimal constant) {
  /** Up to here whole numbers are exact in a double, which every back end uses somewhere. */
  static final int SAFE_BITS = 52;

  static Whole of(Linear sum) {
    SortedMap<Variable, BigDecimal> merged =
        new TreeMap<>(Comparator.comparingInt(Variable::index));
    sum.terms().forEach(term -> merged.merge(term.variable(), term.factor(), BigDecimal::add));
    merged.values().removeIf(factor -> factor.signum() == 0);
    BigDecimal unit = Divisors.greatest(merged.values());
    List<BigInteger> factors = new ArrayList<>(merged.size());
    merged.values().forEach(factor -> factors.add(Divisors.floor(factor, unit)));
    return new Whole(List.copyOf(merged.keySet()), factors, unit, sum.constant());
  }

  /** Whether the whole part stays within {@link #SAFE_BITS}. */
  boolean isSafe() {
    return excessBits() <= 0;
  }

  private int excessBits() {
    double size = 0;
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      size +=
          Math.abs(factors.get(i).doubleValue())
              * Math.max(1, Math.max(Math.abs(variable.least()), Math.abs(variable.most())));
    }
    return Math.getExponent(size) + 1 - SAFE_BITS;
  }

  /** A safe sum that is never greater than this one, and equal to it if this one is safe. */
  Whole roundedDown() {
    int shift = excessBits();
    if (shift <= 0) {
      return this;
    }
    List<BigInteger> coarse = new ArrayList<>();
    BigInteger lost = BigInteger.ZERO;
    for (int i = 0; i < variables.size(); i++) {
      BigInteger factor = factors.get(i).shiftRight(shift);
      BigInteger remainder = factors.get(i).subtract(factor.shiftLeft(shift));
      lost = lost.add(remainder.multiply(BigInteger.valueOf(variables.get(i).least())));
      coarse.add(factor);
    }
    return new Whole(
        variables,
        coarse,
        unit.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(shift))),
        constant.add(unit.multiply(new BigDecimal(lost))));
  }

  int[] indices() {
    return variables.stream().mapToInt(Variable::index).toArray();
  }

  long[] longFactors() {
    return factors.stream().mapToLong(BigInteger::longValueExact).toArray();
  }

  /** The sum's value when its whole part has this one. */
  BigDecimal valueAt(long whole) {
    return unit.multiply(BigDecimal.valueOf(whole)).add(constant);
  }
}
