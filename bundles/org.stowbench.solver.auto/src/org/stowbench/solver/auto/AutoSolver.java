package org.stowbench.solver.auto;

import java.util.List;
import java.util.Locale;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Item;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;

/** The default solver. */
public final class AutoSolver implements Solver {
  @Override
  public boolean packsAroundKept() {
    return true;
  }

  @Override
  public void solve(Problem problem, Settings settings, Run run) {
    Search.Tidying tidying = Search.Tidying.valueOf(settings.text("tidy").toUpperCase(Locale.ROOT));
    List<List<Item>> orders = Orders.split(problem);
    if (orders.size() > 1) {
      Orders.solve(problem, orders, tidying, run);
      return;
    }
    Cargo cargo = new Cargo(problem);
    try (Crew crew = new Crew(run)) {
      new Search(cargo, crew, run, tidying).improve(Long.MAX_VALUE);
    }
  }
}
