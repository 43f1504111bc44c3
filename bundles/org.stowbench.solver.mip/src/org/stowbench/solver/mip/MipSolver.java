package org.stowbench.solver.mip;

import java.util.Optional;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;
import org.stowbench.solver.mip.program.NativeLibrary;
import org.stowbench.solver.mip.subproblem.Budget;

/** The exact solver. */
public final class MipSolver implements Solver {
  /** What is left after the search for the most volume goes to the objective. */
  private static final double VOLUME_SHARE = 0.8;

  @Override
  public boolean packsAroundKept() {
    return true;
  }

  @Override
  public Optional<String> declines(Problem problem, Settings settings) {
    Options options = Options.of(settings);
    Objective objective = problem.instance().objective();
    if (options.slicing() && objective != Objective.MIN_HEIGHT) {
      return Optional.of("slicing is for the objective min-height, not " + objective.id());
    }
    if (options.knapsack() && objective != Objective.MAX_VALUE) {
      return Optional.of("knapsackBound is for the objective max-value, not " + objective.id());
    }
    return options
        .export()
        .flatMap(Inspection::exportFault)
        .or(() -> ModelSize.refusal(problem, options))
        .or(NativeLibrary::fault);
  }

  @Override
  public void solve(Problem problem, Settings settings, Run run) {
    Options options = Options.of(settings);
    Budget budget = Budget.of(run);
    Standing standing = new Standing(problem, run);
    Inventory inventory = new Inventory(problem);
    if (Plans.judge(problem, problem.kept()).isValid()) {
      standing.offer(problem.kept());
    }
    boolean warm = options.warmStart() && WarmStart.run(problem, run, budget, standing);
    new Inspection(problem, options, run, standing).report(inventory, budget);

    Campaign campaign = new Campaign(options, run, standing);
    boolean settled = false;
    if (standing.isComplete() || !warm && inventory.isWhole()) {
      settled = campaign.pursue(Aim.objective(inventory), budget);
    }
    if (!standing.isComplete()) {
      campaign.pursue(Aim.volume(inventory), budget.share(VOLUME_SHARE));
      settled =
          campaign.pursue(
              standing.isComplete()
                  ? Aim.objective(inventory)
                  : Aim.objectiveAtVolume(inventory, standing.volume()),
              budget);
    }
    if (!problem.kept().isEmpty() && settled && standing.isComplete()) {
      run.note("Kept placements", "no plan around them is better");
    }
    standing.noteGap();
  }
}
