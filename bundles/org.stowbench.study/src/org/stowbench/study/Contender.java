package org.stowbench.study;

import java.util.List;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.solve.Solver;
import org.stowbench.study.results.Design;

/**
 * A solver's entry in a study; with a sweep it stands for several.
 *
 * @param name empty to name it after the solver and its settings
 * @param budget where it differs from the study's
 */
public record Contender(String name, String solver, Sweep settings, Budget budget) {
  public static Contender of(String solver) {
    return new Contender("", solver, Sweep.NONE, Budget.UNSAID);
  }

  List<Design.Entrant> entrants(Catalog catalog, Budget usual) {
    Extension<Solver> extension = catalog.get(Solver.POINT, solver);
    String stem = name.isEmpty() ? Sweep.label(solver, settings.fixed()) : name;
    return settings.points().stream()
        .map(
            point ->
                new Design.Entrant(
                    Sweep.label(stem, point),
                    solver,
                    extension.settings(settings.at(point)).values(),
                    budget.over(usual)))
        .toList();
  }
}
