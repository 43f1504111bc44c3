package org.stowbench.solver.locked;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;
import org.stowbench.solver.mip.subproblem.Goal;
import org.stowbench.solver.mip.subproblem.Stepping;
import org.stowbench.solver.mip.subproblem.Stepwise;

/** Packs a few boxes at a time by the full model, and locks their pallet, position and pose. */
public final class LockedPositionSolver implements Solver {

  @Override
  public boolean packsAroundKept() {
    return true;
  }

  @Override
  public Optional<String> declines(Problem problem, Settings settings) {
    Objective objective = problem.instance().objective();
    return objective == Objective.MIN_COST
        ? Stepwise.refusal(problem)
        : Optional.of("it solves min-cost, not " + objective.id());
  }

  @Override
  public void solve(Problem problem, Settings settings, Run run) {
    List<Item> copies = new ArrayList<>(Stepwise.copies(problem));
    switch (settings.text("order")) {
      case "weight" -> copies.sort(Comparator.comparing(Item::weight).reversed());
      case "volume" -> copies.sort(Comparator.comparing(Item::volume).reversed());
      default -> {}
    }
    new Stepwise(problem, new Stepping(settings, run))
        .addAll(copies, (int) settings.integer("boxes"), Goal.CHEAP_BINS);
  }
}
