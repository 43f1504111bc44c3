package org.stowbench.solver.mip.linear;

/** A comparison of a sum with zero. {@link Linear#atMost} and its siblings make them. */
public record Condition(Linear sum, Relation relation) {

  /** How the sum compares with zero. */
  public enum Relation {
    AT_MOST,
    BELOW,
    EQUAL
  }
}
