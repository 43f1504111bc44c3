package org.stowbench.study.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stowbench.core.model.Plan;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.verify.Verdict;
import org.stowbench.study.results.Step;

/** Collects a run's better plans. */
final class Trace implements Progress {
  private static final int MOST_STEPS = 400;

  private final List<Step> steps = new ArrayList<>();

  @Override
  public synchronized void improved(Duration elapsed, Verdict verdict) {
    Plan plan = verdict.plan();
    long missing =
        plan.status() == Plan.Status.PARTIAL
            ? plan.unplaced().stream().mapToLong(Plan.Unplaced::quantity).sum()
            : 0;
    if (!steps.isEmpty()) {
      Step last = steps.get(steps.size() - 1);
      if (last.missing() == missing && last.objective().equals(plan.objective())) {
        return;
      }
    }
    steps.add(new Step(elapsed.toNanos() / 1_000 / 1e6, plan.objective(), missing));
  }

  /** The steps, thinned if there are very many. The first, the first complete and the last stay. */
  synchronized List<Step> steps() {
    int stride = steps.size() / MOST_STEPS + 1;
    return IntStream.range(0, steps.size())
        .filter(
            i ->
                i % stride == 0
                    || i == steps.size() - 1
                    || steps.get(i).isComplete() != steps.get(i - 1).isComplete())
        .mapToObj(steps::get)
        .toList();
  }
}
