package org.stowbench.study.results;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Load;
import org.stowbench.core.verify.Verdict;

/**
 * The numbers of a run's best plan.
 *
 * @param fill the placed volume over the used bins' volume
 * @param cageRatio a load's volume over its bin's base area times its height; the mean over bins
 * @param unplaced the copies that are left out
 * @param volume the placed volume
 * @param firstPlanSeconds when the solver handed in its first plan that was complete, or else its
 *     first
 * @param bestPlanSeconds when it reached its last objective
 */
public record Measures(
    BigDecimal objective,
    Optional<BigDecimal> bound,
    int bins,
    double fill,
    double cageRatio,
    long unplaced,
    double volume,
    double firstPlanSeconds,
    double bestPlanSeconds) {

  /** Measures a verified plan, which the trace leads up to. */
  public static Measures of(Verdict verdict, List<Step> trace) {
    Plan plan = verdict.plan();
    BigDecimal volume = BigDecimal.ZERO;
    double room = 0;
    double cages = 0;
    for (PackedBin bin : plan.bins()) {
      Load load = verdict.problem().load(bin);
      Vector size = load.bin().size();
      volume = volume.add(load.volume());
      room += size.volume().doubleValue();
      cages +=
          load.volume().doubleValue()
              / size.x().multiply(size.y()).multiply(load.height()).doubleValue();
    }
    int bins = plan.bins().size();
    return new Measures(
        plan.objective(),
        plan.bound(),
        bins,
        bins == 0 ? 0 : volume.doubleValue() / room,
        bins == 0 ? 0 : cages / bins,
        plan.unplaced().stream().mapToLong(Plan.Unplaced::quantity).sum(),
        volume.doubleValue(),
        trace.stream().filter(Step::isComplete).findFirst().orElse(trace.get(0)).seconds(),
        trace.get(trace.size() - 1).seconds());
  }
}
