package org.stowbench.core.solve;

import org.stowbench.core.PluginException;

/** A solver broke its contract without throwing anything itself. */
public final class SolverException extends PluginException {
  private static final long serialVersionUID = 1L;

  private final Kind kind;

  /** What the solver did. Later releases may add kinds. */
  public enum Kind {
    /** It offered a plan that the verifier refuses, or proved a bound that its own plan beats. */
    INVALID_PLAN,
    /** It did not return when its run was over, and had offered no plan. */
    HUNG
  }

  private SolverException(Kind kind, String solverId, String deed) {
    super("The solver " + solverId + " " + deed);
    this.kind = kind;
  }

  static SolverException invalidPlan(String solverId, String finding) {
    return new SolverException(
        Kind.INVALID_PLAN, solverId, "gave a plan that is not valid: " + finding);
  }

  static SolverException hung(String solverId) {
    return new SolverException(
        Kind.HUNG, solverId, "did not stop when its run was over, and gave no plan");
  }

  public Kind kind() {
    return kind;
  }
}
