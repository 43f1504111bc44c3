package org.stowbench.study.results;

import java.math.BigDecimal;

/**
 * One point of a run's trace: a better plan.
 *
 * @param missing the copies that had to be placed and are not
 */
public record Step(double seconds, BigDecimal objective, long missing) {
  public boolean isComplete() {
    return missing == 0;
  }
}
