package org.stowbench.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stowbench.solver.mip.Trials.assertOptimal;
import static org.stowbench.solver.mip.Trials.bin;
import static org.stowbench.solver.mip.Trials.instance;
import static org.stowbench.solver.mip.Trials.item;
import static org.stowbench.solver.mip.Trials.solve;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.solve.Outcome;

/** The model's file, its relaxation and Baldi's bound. */
class InspectionTest {
  private static Instance knapsack() {
    return instance(
        Objective.MAX_VALUE,
        bin(3, 3, 1),
        item("square", 2, 2, 1).quantity(3).value(BigDecimal.valueOf(1_234_567)),
        item("bar", 3, 1, 1).value(BigDecimal.ONE));
  }

  @Test
  void reportsBaldisBoundAndTheRelaxation() {
    Outcome outcome =
        solve(
            knapsack(), "knapsackBound=true", "relaxation=true", "tighten=false", "symmetry=false");

    assertOptimal(outcome, "1234568");
    assertThat(outcome.notes()).containsEntry("One-dimensional bound", "2469134");
    assertThat(new BigDecimal(outcome.notes().get("Linear relaxation")))
        .isEqualByComparingTo("2469135");
  }

  @ParameterizedTest
  @CsvSource({"model.lp, Maximize", "model.MPS, COLUMNS"})
  void writesTheModelWithEveryDigit(String name, String keyword, @TempDir Path folder)
      throws IOException {
    solve(knapsack(), "export=" + folder.resolve(name));

    assertThat(Files.readString(folder.resolve(name))).contains(keyword, "1234567", "placed0");
  }

  @Test
  void anExportedModelHasTheSameOptimum(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("model.mps");
    Plan plan = solve(knapsack().withObjective(Objective.MIN_WASTE), "export=" + file).plan();
    ModelBuilder model = new ModelBuilder();
    ModelSolver solver = new ModelSolver("sat");

    assertThat(model.importFromMpsString(Files.readString(file))).isTrue();
    solver.solve(model);

    assertThat(solver.getObjectiveValue()).isCloseTo(plan.objective().doubleValue(), within(1e-6));
  }
}
