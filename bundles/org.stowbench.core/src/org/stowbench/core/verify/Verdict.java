package org.stowbench.core.verify;

import java.util.List;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;

/** A plan together with what the verifier found. Only the verifier makes one. */
public final class Verdict {
  private final Problem problem;
  private final Plan plan;
  private final List<Finding> findings;

  Verdict(Problem problem, Plan plan, List<Finding> findings) {
    this.problem = problem;
    this.plan = plan;
    this.findings = List.copyOf(findings);
  }

  public Problem problem() {
    return problem;
  }

  public Plan plan() {
    return plan;
  }

  public List<Finding> findings() {
    return findings;
  }

  public boolean isValid() {
    return findings.isEmpty();
  }

  /** Whether every bin and item that the plan names is in the instance, so that it can be drawn. */
  public boolean isResolved() {
    return plan.bins().stream()
        .allMatch(
            bin ->
                problem.binIndex(bin.bin()) >= 0
                    && bin.placements().stream()
                        .allMatch(placement -> problem.itemIndex(placement.item()) >= 0));
  }
}
