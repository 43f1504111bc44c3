package org.stowbench.solver.mip.subproblem;

/** What the model of one step seeks. Each places as much as it can before anything else. */
public enum Goal {
  /**
   * The bins stand one on another as a column, which is to be low, with its volume near the bottom
   * and its items near the origin: Yan's objective.
   */
  LOW_COLUMN,

  /** The cheapest bins, and then low items in early bins. */
  CHEAP_BINS,

  /** The most volume. Of the step's copies only the first has to be placed. */
  MOST_VOLUME
}
