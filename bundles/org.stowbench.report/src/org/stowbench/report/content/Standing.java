package org.stowbench.report.content;

import org.stowbench.core.model.Plan;
import org.stowbench.core.verify.Verdict;

/** Whether a plan may be loaded: the first thing that every report says. */
public record Standing(Kind kind, String headline, String detail) {
  /** From best to worst. */
  public enum Kind {
    VALID,
    PARTIAL,
    INVALID
  }

  public static Standing of(Verdict verdict) {
    if (!verdict.isValid()) {
      return new Standing(
          Kind.INVALID,
          "NOT VALID: do not load",
          "The plan fails verification with "
              + Wording.count(verdict.findings().size(), "violation", "violations")
              + ".");
    }
    long left = verdict.plan().unplaced().stream().mapToLong(Plan.Unplaced::quantity).sum();
    if (verdict.plan().status() == Plan.Status.PARTIAL) {
      return new Standing(
          Kind.PARTIAL,
          "PARTIAL: " + Wording.boxes(left) + " not placed",
          "What is placed keeps every rule.");
    }
    return new Standing(
        Kind.VALID,
        verdict.plan().status() == Plan.Status.OPTIMAL ? "Valid and optimal" : "Valid",
        left == 0
            ? "Every box is placed, and every rule is kept."
            : "Every rule is kept. The plan leaves out " + Wording.boxes(left) + ".");
  }

  public String sentence() {
    return headline + ". " + detail;
  }
}
