package org.stowbench.solver.wfbf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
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
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;
import org.stowbench.testkit.RandomInstances;
import org.stowbench.testkit.SolverContract;

class WeightFirstBestFitTest {
  private static final Catalog CATALOG = Catalog.fromClassPath();

  private static Outcome solve(Instance instance, Map<String, Value> parameters) {
    return new Solving(
            Problem.of(instance, CATALOG), "wfbf", parameters, Limits.ofWork(Long.MAX_VALUE))
        .run(Progress.NONE);
  }

  private static Bin bin(String id, int length, int width, int height) {
    return Bin.builder(id, Vector.of(length, width, height)).build();
  }

  private static Item.Builder item(String id, int length, int width, int height) {
    return Item.builder(id, Vector.of(length, width, height))
        .rotation(Rotation.UPRIGHT)
        .weight(BigDecimal.ONE);
  }

  @Test
  void keepsTheContract() {
    SolverContract contract = new SolverContract(CATALOG, "wfbf", Map.of(), 20_000);
    assertThat(LongStream.range(0, 40).map(contract::check).sum()).isGreaterThan(800);
  }

  @Test
  void pruningGivesThePlainScansAnswer() {
    List<List<String>> ruleSets =
        List.of(
            List.of(),
            List.of("support"),
            List.of("support", "grid", "balance-pyramid", "load-bearing"),
            List.of("balance-box", "separation"),
            List.of("support", "unload-order", "axle-load"),
            List.of("support", "shelves"));
    int compared = 0;
    for (int seed = 0; seed < 90; seed++) {
      Instance random =
          new RandomInstances(seed).next(Objective.MIN_WASTE, ruleSets.get(seed % ruleSets.size()));
      Instance instance =
          random.withBins(List.of(random.bins().get(0).toBuilder().count(1).build()));
      Problem problem = Problem.of(instance, CATALOG);
      if (problem
          .shelving(instance.bins().get(0))
          .filter(shelving -> shelving.heights().isEmpty())
          .isEmpty()) {
        int step = seed % 5 == 0 ? 2 : 1;
        Plan plan =
            solve(instance, Map.of("step", Value.of(Lattice.of(problem).length(step)))).plan();
        assertThat(plan.bins().stream().flatMap(bin -> bin.placements().stream()))
            .as("seed %d", seed)
            .containsExactlyInAnyOrderElementsOf(PlainScan.fill(problem, step));
        compared += (int) plan.placed();
      }
    }
    assertThat(compared).isGreaterThan(500);
  }

  @Test
  void theHeaviestGoesUnderTheApexAndIsReflectedToGetThere() {
    Item heavy =
        item("heavy", 4, 2, 2).weight(BigDecimal.TEN).centreOfMass(Vector.of(3, 1, 1)).build();
    RuleSpec pyramid =
        RuleSpec.of("balance-pyramid")
            .with(
                "apex",
                Value.ofNumbers(
                    List.of(new BigDecimal("0.1"), new BigDecimal("0.5"), BigDecimal.ONE)));
    Instance instance =
        Instance.of(
            Objective.MIN_WASTE,
            List.of(bin("bin", 10, 2, 8)),
            List.of(item("light", 2, 2, 2).build(), heavy));
    assertThat(
            solve(instance.withRules(List.of(pyramid)), Map.of()).plan().bins().get(0).placements())
        .contains(new Placement("heavy", Vector.ZERO, Pose.parse("lwh", "xy")));
  }

  @Test
  void binsOpenByPriorityWhichFavoursTheSmall() {
    Bin large = bin("large", 8, 8, 8);
    Instance instance =
        Instance.of(
            Objective.MIN_WASTE,
            List.of(large, bin("small", 4, 4, 4)),
            List.of(item("box", 4, 4, 4).quantity(2).build()));
    assertThat(solve(instance, Map.of()).plan().bins())
        .extracting(PackedBin::bin)
        .containsExactly("small", "large");
    Instance preferred =
        instance.withBins(
            List.of(instance.bins().get(1), large.toBuilder().priority(BigDecimal.TEN).build()));
    assertThat(solve(preferred, Map.of()).plan().bins())
        .extracting(PackedBin::bin)
        .containsExactly("large");
  }

  @Test
  void restartsFindTheOrderThatOpensFewestBins() {
    Instance instance =
        Instance.of(
            Objective.MIN_WASTE,
            List.of(bin("flat", 8, 4, 2), bin("tall", 2, 4, 8)),
            List.of(item("cube", 2, 2, 2).build(), item("post", 2, 2, 6).build()));
    Outcome outcome = solve(instance, Map.of());
    assertThat(outcome.plan().bins()).extracting(PackedBin::bin).containsExactly("tall");
    assertThat(outcome.notes()).containsEntry("Passes", "10 of 10");
    assertThat(
            solve(instance.withBins(instance.bins().subList(0, 1)), Map.of())
                .notes()
                .getOrDefault("Passes", "1 of 1"))
        .isEqualTo("1 of 1");
  }

  @Test
  void freeShelvesAndAnUnfitStepAreRefusedByName() {
    Instance instance =
        Instance.of(
            Objective.MIN_COST,
            List.of(bin("bin", 4, 4, 4)),
            List.of(item("box", 2, 2, 2).build()));
    assertThatThrownBy(() -> solve(instance.withRules(List.of(RuleSpec.of("shelves"))), Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the rule shelves");
    assertThatThrownBy(() -> solve(instance, Map.of("step", Value.of("0.5"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("step is 0.5");
  }
}
