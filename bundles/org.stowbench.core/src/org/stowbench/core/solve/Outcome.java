package org.stowbench.core.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stowbench.core.model.Plan;
import org.stowbench.core.verify.Verdict;

/**
 * How a run ended.
 *
 * @param verdict the best plan, which is valid
 * @param notes the solver's lines for the summary, by name
 */
public record Outcome(Verdict verdict, Map<String, String> notes) {
  public Outcome {
    notes = Collections.unmodifiableMap(new LinkedHashMap<>(notes));
  }

  public Plan plan() {
    return verdict.plan();
  }
}
