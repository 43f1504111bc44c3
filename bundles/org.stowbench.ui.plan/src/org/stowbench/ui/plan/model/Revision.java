package org.stowbench.ui.plan.model;

import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Verdict;

/** One state of a plan in the editor. It cannot exist without the verifier's verdict. */
public record Revision(Verdict verdict, Locks locks) {
  public static Revision of(Verdict verdict) {
    return new Revision(verdict, Locks.NONE);
  }

  public Plan plan() {
    return verdict.plan();
  }

  public Problem problem() {
    return verdict.problem();
  }

  public Load load(int bin) {
    return problem().load(plan().bins().get(bin));
  }

  public Revision withLocks(Locks changed) {
    return new Revision(verdict, changed);
  }
}
