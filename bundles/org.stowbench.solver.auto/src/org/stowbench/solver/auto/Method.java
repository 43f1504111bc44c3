package org.stowbench.solver.auto;

/** One way to look for a better packing than the {@link Champion}'s. The methods take turns. */
interface Method {
  /** The method's claim on the work as things stand; 0 if it has nothing to offer. */
  double share();

  /** Searches for a short while. */
  void advance();
}
