package org.stowbench.core.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stowbench.core.model.Plan;
import org.stowbench.core.verify.Verdict;

/** How a run ended. */
public final class Outcome {
  private final Verdict verdict;
  private final Map<String, String> notes;
  private final boolean abandoned;

  Outcome(Verdict verdict, Map<String, String> notes, boolean abandoned) {
    this.verdict = verdict;
    this.notes = Collections.unmodifiableMap(new LinkedHashMap<>(notes));
    this.abandoned = abandoned;
  }

  /** The verdict on the best plan, which is valid. */
  public Verdict verdict() {
    return verdict;
  }

  /** The best plan. If the solver offered none, it has only what was to be kept. */
  public Plan plan() {
    return verdict.plan();
  }

  /** The solver's lines for the summary, by name, in the order in which they first came. */
  public Map<String, String> notes() {
    return notes;
  }

  /**
   * Whether the solver did not return when its run was over. The plan is then the last that it
   * offered, and the solver's thread may still be running.
   */
  public boolean isAbandoned() {
    return abandoned;
  }
}
