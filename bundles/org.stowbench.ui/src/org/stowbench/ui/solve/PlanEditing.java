package org.stowbench.ui.solve;

import java.util.Optional;
import org.stowbench.core.verify.Verdict;

/** An editor that holds a plan, which a run can update and a report can be made from. */
public interface PlanEditing {
  Optional<Verdict> verdict();

  /** Takes a run's best plan. The first of a run starts a step of undo, and the others amend it. */
  void receive(SolvedPlan plan, boolean first);

  /** Hears that a run has begun or ceased to write to this editor. */
  void setSolving(boolean running);
}
