package org.stowbench.solver.layered;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;
import org.stowbench.core.verify.Verdict;
import org.stowbench.testkit.SolverContract;

class LayeredSolverTest {
  private static final Catalog CATALOG = Catalog.fromClassPath();

  private static Item.Builder item(String id, int length, int width, int height) {
    return Item.builder(id, Vector.of(length, width, height)).rotation(Rotation.NONE);
  }

  /** First fit by falling size needs three bins for these, and the model two. */
  private static Instance slabs() {
    return Instance.of(
        Objective.MIN_COST,
        List.of(Bin.builder("bin", Vector.of(5, 5, 10)).build()),
        List.of(
            item("three", 5, 5, 3).quantity(4).build(), item("four", 5, 5, 4).quantity(2).build()));
  }

  private static Solving solving(Instance instance, Map<String, Value> parameters) {
    return new Solving(
        Problem.of(instance, CATALOG), "layered", parameters, Limits.ofWork(200_000));
  }

  @Test
  void aSubsetIsSolvedAsAWholeBetweenDividers() {
    assertThat(solving(slabs(), Map.of()).run(Progress.NONE).plan().bins()).hasSize(2);
  }

  @Test
  void earlierSubsetsStayFixedAndEachIsReported() {
    List<Long> placed = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void improved(Duration elapsed, Verdict verdict) {
            placed.add(verdict.plan().placed());
          }
        };

    Plan plan = solving(slabs(), Map.of("subset", Value.of(2))).run(progress).plan();

    assertThat(plan.bins()).hasSize(3);
    assertThat(placed).containsExactly(2L, 4L, 6L);
  }

  @Test
  void unorderedSubsetsFollowTheInstance() {
    Plan plan =
        solving(slabs(), Map.of("subset", Value.of(1), "ordered", Value.of(false)))
            .run(Progress.NONE)
            .plan();

    assertThat(plan.bins().get(0).placements())
        .extracting(Placement::item)
        .containsExactly("three", "three", "three");
  }

  @Test
  void stacksToTheLeastHeight() {
    Instance instance =
        Instance.of(
            Objective.MIN_HEIGHT,
            List.of(Bin.builder("bin", Vector.of(2, 1, 50)).build()),
            List.of(
                item("three", 1, 1, 3).quantity(2).build(),
                item("two", 1, 1, 2).quantity(3).build()));

    assertThat(solving(instance, Map.of()).run(Progress.NONE).plan().objective())
        .isEqualByComparingTo("6");
  }

  @Test
  void aStoppedRunStillPlacesEverything() {
    Solving solving = solving(slabs(), Map.of());
    solving.stop();

    assertThat(solving.run(Progress.NONE).plan().unplaced()).isEmpty();
  }

  @Test
  void declinesOtherObjectivesByName() {
    assertThat(
            solving(slabs().withObjective(Objective.MAX_VALUE), Map.of()).declined().orElseThrow())
        .contains("max-value");
  }

  @Test
  void keepsTheSolversContract() {
    SolverContract contract =
        new SolverContract(CATALOG, "layered", Map.of("subset", Value.of(4)), 4_000);

    assertThat(LongStream.range(0, 5).map(contract::check).sum()).isPositive();
  }
}
