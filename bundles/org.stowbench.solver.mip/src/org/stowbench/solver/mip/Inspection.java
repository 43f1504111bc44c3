package org.stowbench.solver.mip;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stowbench.core.AtomicFiles;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.solver.mip.formulation.Formulation;
import org.stowbench.solver.mip.formulation.Mesh;
import org.stowbench.solver.mip.formulation.Scope;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.program.Abandoned;
import org.stowbench.solver.mip.program.Backend;
import org.stowbench.solver.mip.program.CpSat;
import org.stowbench.solver.mip.program.LinearForm;
import org.stowbench.solver.mip.program.Program;
import org.stowbench.solver.mip.program.Solution;
import org.stowbench.solver.mip.subproblem.Budget;

/**
 * What a researcher may ask about the model: its file, its linear relaxation, and Baldi's bound.
 */
final class Inspection {
  private static final double SHARE = 0.3;

  private final Problem problem;
  private final Options options;
  private final Run run;
  private final Standing standing;

  Inspection(Problem problem, Options options, Run run, Standing standing) {
    this.problem = problem;
    this.options = options;
    this.run = run;
    this.standing = standing;
  }

  /** What is wrong with this name for the model's file. */
  static Optional<String> exportFault(String name) {
    if (!name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(lp|mps)")) {
      return Optional.of("export is \"" + name + "\". Give a file name that ends in .lp or .mps.");
    }
    try {
      Path folder = Path.of(name).toAbsolutePath().getParent();
      return Files.isDirectory(folder)
          ? Optional.empty()
          : Optional.of(
              "export is \""
                  + name
                  + "\", but there is no folder "
                  + folder
                  + ". Create it, or name another.");
    } catch (InvalidPathException invalid) {
      return Optional.of(
          "export is \"" + name + "\", which is no file name: " + invalid.getReason() + ".");
    }
  }

  void report(Inventory inventory, Budget whole) {
    Budget budget = whole.evenIfProved(SHARE);
    if (options.export().isPresent() || options.relaxation()) {
      try {
        examine(Aim.objective(inventory), budget);
      } catch (Abandoned abandoned) {
        run.note(
            "Warning",
            "the model to export or relax was not built, for lack of "
                + (abandoned.isTooLarge() ? "memory" : "time"));
      }
    }
    if (options.knapsack()) {
      run.note(
          "One-dimensional bound",
          knapsack(whole.evenIfProved(SHARE))
              .map(Decimals::brief)
              .orElse("not found within the limit"));
    }
  }

  private void examine(Aim aim, Budget budget) {
    Scope scope = aim.scope(aim.reached(standing), true);
    Formulation formulation =
        new Formulation(scope, options.style(), Mesh.of(scope, List.of()), run::isOver);
    Linear cost = aim.impose(formulation);
    formulation.program().minimise(options.slicing() ? Slicing.impose(formulation, cost) : cost);
    run.note("Model", formulation.program().size());
    LinearForm form = new LinearForm(formulation.program(), aim.costs().factor());
    options.export().ifPresent(name -> export(name, form, formulation.mesh()));
    if (options.relaxation()) {
      OptionalDouble value = form.relaxation(budget);
      run.note(
          "Linear relaxation",
          value.isPresent()
              ? Decimals.brief(
                  BigDecimal.valueOf(value.getAsDouble()).setScale(9, RoundingMode.HALF_EVEN))
              : "no solution within the limit");
    }
  }

  private void export(String name, LinearForm form, Mesh mesh) {
    try {
      AtomicFiles.write(
          Path.of(name), name.toLowerCase(Locale.ROOT).endsWith(".lp") ? form.lp() : form.mps());
    } catch (IOException fault) {
      throw InputException.inField(
          "export",
          "the model cannot be written to " + name + " (" + fault + "). Name another file.");
    }
    run.note("Model file", name + ", with lengths in steps of " + Decimals.exact(mesh.base()));
  }

  /** The most value that the bins take by volume alone. */
  private Optional<BigDecimal> knapsack(Budget budget) {
    Instance instance = problem.instance();
    Program program = new Program(true, () -> false);
    Map<Item, Linear> counts = new LinkedHashMap<>();
    instance
        .items()
        .forEach(
            item ->
                counts.put(
                    item,
                    program.number(
                        "count",
                        BigDecimal.ZERO,
                        BigDecimal.valueOf(item.quantity()),
                        BigDecimal.ONE)));
    BigDecimal room =
        instance.bins().stream()
            .map(bin -> bin.room().volume().multiply(BigDecimal.valueOf(instance.stock(bin))))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    program.require(
        Linear.sum(counts.entrySet(), count -> count.getValue().times(count.getKey().volume()))
            .atMost(room));
    Linear value =
        Linear.sum(counts.entrySet(), count -> count.getValue().times(count.getKey().worth()));
    program.minimise(value.negate());
    List<Solution> found = new ArrayList<>();
    return new CpSat(false).solve(program, budget, found::add) == Backend.Ending.OPTIMAL
        ? Optional.of(found.get(found.size() - 1).value(value))
        : Optional.empty();
  }
}
