package org.stowbench.solver.bkph;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;
import org.stowbench.core.Decimals;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;

/** 3BKP-H, the heuristic of Baldi, Perboli and Tadei (2012), section 5. */
public final class BalancedKnapsack implements Solver {
  private static final long MOST_BOXES = 100_000;

  @Override
  public Optional<String> declines(Problem problem, Settings settings) {
    Instance instance = problem.instance();
    if (instance.objective() == Objective.MIN_HEIGHT) {
      return Optional.of("it chooses what to load, and does not seek the objective min-height");
    }
    for (Bin bin : instance.bins()) {
      if (problem.shelving(bin).filter(shelving -> shelving.heights().isEmpty()).isPresent()) {
        return Optional.of("it does not place shelves, so the rule shelves needs fixed heights");
      }
    }
    long boxes = LongStream.of(Cargo.usefulCopies(problem)).sum();
    return boxes > MOST_BOXES
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "it scores each copy, and takes up to %,d; this has %,d",
                MOST_BOXES,
                boxes))
        : Optional.empty();
  }

  @Override
  public void solve(Problem problem, Settings settings, Run run) {
    Cargo cargo = new Cargo(Lattice.of(problem));
    double profit = cargo.size() == 0 ? 0 : new Search(cargo, settings, run).run();
    if (settings.flag("gap") && problem.instance().objective() == Objective.MAX_VALUE) {
      VolumeBound.Result bound = VolumeBound.of(problem.instance());
      double gap = bound.profit() == 0 ? 0 : 1 - profit / bound.profit();
      run.note(
          "One-dimensional bound",
          (bound.exact() ? "" : "at most ")
              + Decimals.brief(BigDecimal.valueOf(bound.profit()))
              + ", gap "
              + Decimals.percent(BigDecimal.valueOf(gap)));
    }
  }
}
