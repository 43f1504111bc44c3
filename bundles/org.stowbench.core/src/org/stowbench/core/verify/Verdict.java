package org.stowbench.core.verify;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;

/** A plan together with what the verifier found. Only the verifier makes one. */
public final class Verdict {
  private final Problem problem;
  private final Plan plan;
  private final List<Finding> findings;
  private final boolean resolved;

  Verdict(Problem problem, Plan plan, List<Finding> findings, boolean resolved) {
    this.problem = problem;
    this.plan = plan;
    this.findings = List.copyOf(findings);
    this.resolved = resolved;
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

  /**
   * Whether nothing was found. A valid plan may be partial, and its claim to be optimal is not
   * checked.
   */
  public boolean isValid() {
    return findings.isEmpty();
  }

  /**
   * Whether the instance has every bin and item that the plan's bins name, so that {@link
   * Problem#load} takes each of them. A valid plan is resolved.
   */
  public boolean isResolved() {
    return resolved;
  }

  /** The bins in which nothing was found. */
  Set<PackedBin> soundBins() {
    Set<PackedBin> sound = new HashSet<>(plan.bins());
    findings.stream()
        .flatMapToInt(finding -> finding.bin().stream())
        .distinct()
        .forEach(index -> sound.remove(plan.bins().get(index)));
    return sound;
  }
}
