package org.stowbench.solver.layered;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;
import org.stowbench.solver.mip.subproblem.Goal;
import org.stowbench.solver.mip.subproblem.Stepping;
import org.stowbench.solver.mip.subproblem.Stepwise;

/**
 * Packs one subset of the items after another by the open-dimension model, with the earlier ones
 * fixed. Under min-height that is the Stacking Heuristic. Under min-cost dividers cut the stack
 * into bins, which is the Layered Heuristic.
 */
public final class LayeredSolver implements Solver {

  @Override
  public boolean packsAroundKept() {
    return true;
  }

  @Override
  public Optional<String> declines(Problem problem, Settings settings) {
    Instance instance = problem.instance();
    if (!instance.objective().placesAll()) {
      return Optional.of("it solves min-cost and min-height, not " + instance.objective().id());
    }
    long types = instance.bins().stream().filter(bin -> instance.stock(bin) > 0).count();
    if (types > 1) {
      return Optional.of("it stacks bins of one type, and the instance has " + types);
    }
    return Stepwise.refusal(problem);
  }

  @Override
  public void solve(Problem problem, Settings settings, Run run) {
    List<Item> copies = new ArrayList<>(Stepwise.copies(problem));
    if (settings.flag("ordered")) {
      copies.sort(Comparator.comparing(Item::volume).reversed());
    }
    new Stepwise(problem, new Stepping(settings, run))
        .addAll(copies, (int) settings.integer("subset"), Goal.LOW_COLUMN);
  }
}
