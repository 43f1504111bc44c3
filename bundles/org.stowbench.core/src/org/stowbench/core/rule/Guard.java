package org.stowbench.core.rule;

/** A rule's incremental test. It belongs to one {@link Draft}, and so to one thread. */
@FunctionalInterface
public interface Guard {
  /**
   * Whether the draft, which kept the rule before, still keeps it with its newest box. A guard that
   * says no must be left as it was.
   */
  boolean admits(int box);

  /** Undoes {@link #admits} for the newest box, which is about to leave the draft. */
  default void retract(int box) {}
}
