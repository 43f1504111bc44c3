package org.stowbench.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.solver.mip.Trials.CATALOG;
import static org.stowbench.solver.mip.Trials.LIMITS;
import static org.stowbench.solver.mip.Trials.bin;
import static org.stowbench.solver.mip.Trials.instance;
import static org.stowbench.solver.mip.Trials.item;
import static org.stowbench.solver.mip.Trials.kho;
import static org.stowbench.solver.mip.Trials.solving;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;
import org.stowbench.core.verify.Verdict;
import org.stowbench.testkit.SolverContract;

/** The exact solver as a solver: starting, stopping and declining. */
class MipSolverTest {
  @Test
  void startsFromAuto() {
    Outcome outcome =
        solving(Problem.of(kho(), CATALOG), Limits.ofWork(100_000), "warmStart=true")
            .run(Progress.NONE);

    assertThat(outcome.notes().get("Warm start")).endsWith("from auto");
    assertThat(outcome.plan().status()).isEqualTo(Plan.Status.OPTIMAL);
  }

  @Test
  void packsAroundKeptPlacementsAndKeepsTheInstancesBound() {
    Instance instance =
        instance(
            Objective.MIN_COST,
            bin(4, 1, 1),
            item("short", 1, 1, 1).quantity(2),
            item("long", 2, 1, 1));
    Placement awkward =
        new Placement(
            "short",
            new Vector(new BigDecimal("1.5"), BigDecimal.ZERO, BigDecimal.ZERO),
            Pose.UNTURNED);
    Problem problem =
        Problem.of(instance, CATALOG)
            .keeping(List.of(new PackedBin("bin", List.of(), List.of(awkward))));

    Outcome outcome = solving(problem, LIMITS).run(Progress.NONE);

    assertThat(outcome.plan().bins()).hasSize(2);
    assertThat(outcome.plan().bins().get(0).placements()).contains(awkward);
    assertThat(outcome.plan().bound()).contains(BigDecimal.ONE);
    assertThat(outcome.notes()).containsKey("Kept placements");
  }

  @ParameterizedTest
  @CsvSource({
    "export=model.txt, .lp or .mps",
    "export=no/such/model.lp, no folder",
    "slicing=true, min-height",
    "knapsackBound=true, max-value"
  })
  void declinesSettingsThatCannotApply(String setting, String reason) {
    assertThat(solving(Problem.of(kho(), CATALOG), LIMITS, setting).declined().orElseThrow())
        .contains(reason);
  }

  @Test
  void declinesAModelTooLargeForMemory() {
    Instance instance =
        instance(Objective.MIN_COST, bin(100, 100, 100), item("cube", 9, 9, 9).quantity(100_000));

    assertThat(solving(Problem.of(instance, CATALOG), LIMITS).declined().orElseThrow())
        .contains("100,000 copies", "constraints", "auto");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cp-sat", "scip"})
  void stopKeepsTheBestPlan(String backend) {
    Item.Builder[] items =
        IntStream.range(0, 14)
            .mapToObj(i -> item("item" + i, 23 + 3 * i, 61 - 2 * i, 30 + i % 5 * 7))
            .toArray(Item.Builder[]::new);
    Solving solving =
        solving(
            Problem.of(instance(Objective.MAX_VALUE, bin(100, 100, 100), items), CATALOG),
            Limits.ofTime(Duration.ofHours(1)).withThreads(1),
            "backend=" + backend);

    Outcome outcome =
        solving.run(
            new Progress() {
              @Override
              public void improved(Duration elapsed, Verdict verdict) {
                if (verdict.plan().placed() > 0) {
                  solving.stop();
                }
              }
            });

    assertThat(outcome.plan().placed()).isPositive();
    assertThat(outcome.notes()).doesNotContainKey("Warning");
  }

  @Test
  void copesWithNumbersTooLongForABackEnd() {
    Vector size =
        new Vector(
            new BigDecimal("400.00001"), new BigDecimal("499.99997"), new BigDecimal("300.00007"));
    Instance instance =
        instance(
                Objective.MIN_WASTE,
                bin(1000, 500, 700),
                Item.builder("odd", size)
                    .rotation(Rotation.NONE)
                    .quantity(2)
                    .weight(new BigDecimal("1.234567891")))
            .withRules(
                List.of(
                    RuleSpec.of("support").with("minArea", Value.of(new BigDecimal("0.777"))),
                    RuleSpec.of("balance-pyramid")));

    assertThat(
            solving(Problem.of(instance, CATALOG), Limits.ofWork(50_000))
                .run(Progress.NONE)
                .plan()
                .placed())
        .isEqualTo(2);
  }

  @Test
  void keepsTheSolversContract() {
    SolverContract contract = new SolverContract(CATALOG, "mip", Map.of(), 6_000);

    assertThat(LongStream.range(0, 4).map(contract::check).sum()).isPositive();
  }
}
