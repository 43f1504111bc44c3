package org.stowbench.solver.mip;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.stowbench.core.Decimals;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;

/** The best plan so far. Only the solver's thread uses it. */
final class Standing {
  private static final BigDecimal GAP_GUARD = new BigDecimal("1e-10");

  private final Problem problem;
  private final Run run;
  private Optional<List<PackedBin>> best = Optional.empty();
  private String gap = "";

  Standing(Problem problem, Run run) {
    this.problem = problem;
    this.run = run;
  }

  /** Hands a valid plan to the run. */
  void offer(List<PackedBin> plan) {
    if (run.offer(plan)) {
      best = Optional.of(plan);
      if (!plan.isEmpty()) {
        noteGap();
      }
    }
  }

  Optional<List<PackedBin>> best() {
    return best;
  }

  BigDecimal volume() {
    return Tally.of(problem, best.orElse(List.of())).placedVolume();
  }

  /** Whether the best plan holds all that a plan must and can hold. */
  boolean isComplete() {
    Tally tally = Tally.of(problem, best.orElse(List.of()));
    return !problem.instance().objective().placesAll()
        || best.isPresent()
            && problem.instance().items().stream()
                .allMatch(item -> tally.placed(item) == item.quantity() || !problem.fits(item));
  }

  /** Notes the distance from the bound, relative to the objective, as in Deplano's formula 22. */
  void noteGap() {
    if (best.isPresent() && isComplete()) {
      BigDecimal objective = Tally.of(problem, best.get()).objective();
      String now =
          Decimals.percent(
              Decimals.ratio(
                  run.bound().subtract(objective).abs(), objective.abs().add(GAP_GUARD)));
      if (!now.equals(gap)) {
        gap = now;
        run.note("Gap", now);
      }
    }
  }
}
