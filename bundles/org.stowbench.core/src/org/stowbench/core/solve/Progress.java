package org.stowbench.core.solve;

import java.math.BigDecimal;
import java.time.Duration;
import org.stowbench.core.verify.Verdict;

/**
 * Hears of a run as it goes, on the solver's threads, one call at a time. It must return quickly.
 */
public interface Progress {
  Progress NONE = new Progress() {};

  /** A better plan, verified. */
  default void improved(Duration elapsed, Verdict verdict) {}

  /** The first bound, or a better one. */
  default void bounded(Duration elapsed, BigDecimal bound) {}

  /** A line for the summary, such as the size of a model. */
  default void noted(String name, String value) {}
}
