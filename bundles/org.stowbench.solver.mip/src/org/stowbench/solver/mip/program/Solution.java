package org.stowbench.solver.mip.program;

import java.math.BigDecimal;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;

/** A value for each variable of a program. */
public final class Solution {
  private final long[] values;

  Solution(long[] values) {
    this.values = values;
  }

  public BigDecimal value(Linear sum) {
    BigDecimal value = sum.constant();
    for (Linear.Term term : sum.terms()) {
      value =
          value.add(term.factor().multiply(BigDecimal.valueOf(values[term.variable().index()])));
    }
    return value;
  }

  public boolean isSet(Flag flag) {
    return value(flag.count()).signum() != 0;
  }
}
