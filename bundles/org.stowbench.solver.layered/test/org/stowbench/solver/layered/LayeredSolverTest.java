package org.stowbench.solver.layered;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;
import org.stowbench.core.verify.Verdict;
import org.stowbench.testkit.SolverContract;

class LayeredSolverTest {
  private static final Catalog CATALOG = Catalog.fromClassPath();
  private static final Value NONE = Value.of("none");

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

  @ParameterizedTest
  @ValueSource(strings = {"first-fit", "none"})
  void aSubsetIsSolvedAsAWholeBetweenDividers(String start) {
    assertThat(solving(slabs(), Map.of("start", Value.of(start))).run(Progress.NONE).plan().bins())
        .hasSize(2);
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

  @ParameterizedTest
  @ValueSource(strings = {"first-fit", "none"})
  void stacksToTheLeastHeight(String start) {
    Instance instance =
        Instance.of(
            Objective.MIN_HEIGHT,
            List.of(Bin.builder("bin", Vector.of(2, 1, 50)).build()),
            List.of(
                item("three", 1, 1, 3).quantity(2).build(),
                item("two", 1, 1, 2).quantity(3).build()));

    assertThat(
            solving(instance, Map.of("start", Value.of(start)))
                .run(Progress.NONE)
                .plan()
                .objective())
        .isEqualByComparingTo("6");
  }

  @Test
  void aStoppedRunStillPlacesEverything() {
    Solving solving = solving(slabs(), Map.of());
    solving.stop();

    assertThat(solving.run(Progress.NONE).plan().unplaced()).isEmpty();
  }

  /** The grace for first fit is two seconds, and must not be counted from the step's start. */
  @Test
  void aStopAfterALongStepStillPlacesEverything() {
    Solving solving =
        new Solving(
            Problem.of(slabs(), CATALOG),
            "layered",
            Map.of("subset", Value.of(4)),
            Limits.ofTime(Duration.ofHours(1)).withThreads(1));
    Progress slow =
        new Progress() {
          @Override
          public void improved(Duration elapsed, Verdict verdict) {
            if (verdict.plan().placed() == 4) {
              CompletableFuture.runAsync(
                      solving::stop,
                      CompletableFuture.delayedExecutor(2_100, TimeUnit.MILLISECONDS))
                  .join();
            }
          }
        };

    assertThat(solving.run(slow).plan().unplaced()).isEmpty();
  }

  @Test
  void withNoStartEveryStepIsTheModels() {
    Outcome outcome =
        solving(slabs(), Map.of("start", NONE, "subset", Value.of(2))).run(Progress.NONE);

    assertThat(outcome.plan().unplaced()).isEmpty();
    assertThat(outcome.notes())
        .containsEntry("Steps", "3; the model alone did 3, and was solved to the end in 3")
        .containsEntry("First fit", "not used");
  }

  /** An equal share of this work does not even pay for starting a model. */
  @Test
  void withNoStartEarlyStepsTakeWhatTheyNeedAndFirstFitOwnsUpToTheRest() {
    Outcome outcome =
        new Solving(
                Problem.of(slabs(), CATALOG),
                "layered",
                Map.of("start", NONE, "subset", Value.of(1)),
                Limits.ofWork(1_500))
            .run(Progress.NONE);

    assertThat(outcome.plan().unplaced()).isEmpty();
    assertThat(outcome.notes().get("Steps")).matches("6; the model alone did [1-5],.*");
    assertThat(outcome.notes().get("First fit")).startsWith("finished the plan");
  }

  @Test
  void withNoStartAShortStockTakesWhatItCan() {
    Instance instance =
        Instance.of(
            Objective.MIN_COST,
            List.of(Bin.builder("bin", Vector.of(5, 5, 10)).count(1).build()),
            slabs().items());

    Outcome outcome = solving(instance, Map.of("start", NONE)).run(Progress.NONE);

    assertThat(outcome.plan().placed()).isEqualTo(3);
    assertThat(outcome.notes()).containsEntry("First fit", "not used");
  }

  @Test
  void declinesOtherObjectivesByName() {
    assertThat(
            solving(slabs().withObjective(Objective.MAX_VALUE), Map.of()).declined().orElseThrow())
        .contains("max-value");
  }

  @ParameterizedTest
  @ValueSource(strings = {"first-fit", "none"})
  void keepsTheSolversContract(String start) {
    SolverContract contract =
        new SolverContract(
            CATALOG, "layered", Map.of("subset", Value.of(4), "start", Value.of(start)), 4_000);

    assertThat(LongStream.range(0, 5).map(contract::check).sum()).isPositive();
  }
}
