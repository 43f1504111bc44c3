package org.stowbench.solver.locked;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Preset;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;
import org.stowbench.core.verify.Verdict;
import org.stowbench.testkit.RandomInstances;
import org.stowbench.testkit.SolverContract;

class LockedPositionSolverTest {
  private static final Catalog CATALOG = Catalog.fromClassPath();

  private static Instance order() {
    return Instance.of(
        Objective.MIN_COST,
        List.of(Bin.builder("pallet", Vector.of(12, 8, 10)).build()),
        List.of(
            Item.builder("light", Vector.of(4, 3, 2)).quantity(7).weight(BigDecimal.ONE).build(),
            Item.builder("heavy", Vector.of(6, 4, 3)).quantity(5).weight(BigDecimal.TEN).build()));
  }

  private static Solving solving(Instance instance) {
    return new Solving(
        Problem.of(instance, CATALOG), "locked-position", Map.of(), Limits.ofWork(30_000));
  }

  @Test
  void eachStepOfTheFullModelLocksItsBoxes() {
    List<Plan> plans = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void improved(Duration elapsed, Verdict verdict) {
            plans.add(verdict.plan());
          }
        };

    solving(CATALOG.get(Preset.POINT, "paquay").create().apply(order())).run(progress);

    assertThat(plans).extracting(Plan::placed).containsExactly(4L, 8L, 12L);
    assertThat(plans.get(0).bins().get(0).placements())
        .extracting(Placement::item)
        .containsOnly("heavy");
    assertThat(plans.get(2).bins().get(0).placements())
        .containsAll(plans.get(1).bins().get(0).placements());
    assertThat(plans.get(1).bins().get(0).placements())
        .containsAll(plans.get(0).bins().get(0).placements());
  }

  @Test
  void withNoStartTheModelChoosesTheCheapestPalletItself() {
    Bin large = Bin.builder("large", Vector.of(20, 20, 20)).cost(new BigDecimal("2")).build();
    Bin small = Bin.builder("small", Vector.of(12, 8, 10)).build();
    Instance instance = Instance.of(Objective.MIN_COST, List.of(large, small), order().items());

    Outcome outcome =
        new Solving(
                Problem.of(instance, CATALOG),
                "locked-position",
                Map.of("start", Value.of("none")),
                Limits.ofWork(60_000))
            .run(Progress.NONE);

    assertThat(outcome.plan().bins()).extracting(PackedBin::bin).containsExactly("small");
    assertThat(outcome.plan().unplaced()).isEmpty();
    assertThat(outcome.notes()).containsEntry("First fit", "not used");
  }

  @Test
  void declinesOtherObjectivesByName() {
    assertThat(solving(order().withObjective(Objective.MIN_WASTE)).declined().orElseThrow())
        .contains("min-waste");
  }

  @ParameterizedTest
  @ValueSource(strings = {"first-fit", "none"})
  void keepsEveryRuleAndTheSolversContract(String start) {
    SolverContract contract =
        new SolverContract(CATALOG, "locked-position", Map.of("start", Value.of(start)), 4_000);
    for (String rule : RandomInstances.RULES) {
      assertThat(contract.check(new RandomInstances(1).next(Objective.MIN_COST, List.of(rule))))
          .as(rule)
          .isPositive();
    }
  }
}
