package org.stowbench.solver.mip.linear;

import java.math.BigDecimal;

/** A yes or no: a variable from 0 to 1, or its opposite. */
public record Flag(Variable variable, boolean negated) {
  public static final Flag TRUE = new Flag(new Variable(-1, 1, 1), false);
  public static final Flag FALSE = TRUE.not();

  public static Flag of(boolean value) {
    return value ? TRUE : FALSE;
  }

  public Flag not() {
    return new Flag(variable, !negated);
  }

  /** Whether this is the constant {@link #TRUE}. */
  public boolean isAlways() {
    return variable.index() < 0 && !negated;
  }

  /** Whether this is the constant {@link #FALSE}. */
  public boolean isNever() {
    return variable.index() < 0 && negated;
  }

  /** The amount if the flag is set, and otherwise 0. */
  public Linear times(BigDecimal amount) {
    if (variable.index() < 0) {
      return negated ? Linear.ZERO : Linear.of(amount);
    }
    return negated
        ? Linear.of(variable, amount.negate()).plus(amount)
        : Linear.of(variable, amount);
  }

  /** 1 if the flag is set, and otherwise 0. */
  public Linear count() {
    return times(BigDecimal.ONE);
  }
}
