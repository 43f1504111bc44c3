package org.stowbench.core.rule;

/** A rule's incremental test. It belongs to one {@link Draft}, and so to one thread. */
@FunctionalInterface
public interface Guard {
  /**
   * Whether the draft, which kept the rule before, still keeps it with its newest box, which is
   * already in the draft and has this number. A guard that says no must leave its own state as it
   * was, since {@link #retract} is not called for that box.
   */
  boolean admits(int box);

  /** Undoes {@link #admits} for the newest box, which is about to leave the draft. */
  default void retract(int box) {}
}
