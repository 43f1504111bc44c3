package org.stowbench.ui.plan.model;

import java.math.BigDecimal;
import java.math.MathContext;
import org.stowbench.core.Decimals;
import org.stowbench.ui.Words;

/** Bits of text that several parts of the editor need. */
public final class Phrases {
  private Phrases() {}

  public static String boxes(long count) {
    return count == 1 ? "1 box" : Words.number(count) + " boxes";
  }

  /** A worked-out amount to four digits, but never fewer than its whole part has. */
  public static String rounded(BigDecimal amount) {
    int whole = amount.precision() - amount.scale();
    return Decimals.exact(amount.round(new MathContext(Math.max(4, whole))));
  }
}
