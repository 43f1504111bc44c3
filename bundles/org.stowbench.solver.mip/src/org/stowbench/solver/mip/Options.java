package org.stowbench.solver.mip;

import java.util.Optional;
import org.stowbench.core.extension.Settings;
import org.stowbench.solver.mip.formulation.Style;
import org.stowbench.solver.mip.program.Backend;
import org.stowbench.solver.mip.program.CpSat;
import org.stowbench.solver.mip.program.Scip;

/** The solver's parameters. */
record Options(
    Backend backend,
    Style style,
    boolean warmStart,
    boolean slicing,
    boolean relaxation,
    boolean knapsack,
    Optional<String> export) {

  static Options of(Settings settings) {
    boolean symmetry = settings.flag("symmetry");
    return new Options(
        settings.text("backend").equals("scip") ? new Scip() : new CpSat(false),
        new Style(symmetry, symmetry, settings.flag("tighten"), settings.flag("transitivity")),
        settings.flag("warmStart"),
        settings.flag("slicing"),
        settings.flag("relaxation"),
        settings.flag("knapsackBound"),
        settings.has("export")
            ? Optional.of(settings.text("export")).filter(name -> !name.isBlank())
            : Optional.empty());
  }
}
