package org.stowbench.solver.bkph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;
import org.stowbench.testkit.SolverContract;

class BalancedKnapsackTest {
  private static final Catalog CATALOG = Catalog.fromClassPath();
  private static final Bin BIN = Bin.builder("bin", Vector.of(10, 10, 10)).build();
  private static final List<RuleSpec> BALANCE = List.of(RuleSpec.of("balance-box"));

  private static Item.Builder item(String id, int length, int width, int height) {
    return Item.builder(id, Vector.of(length, width, height))
        .rotation(Rotation.NONE)
        .weight(BigDecimal.ONE);
  }

  private static Instance knapsack(Item.Builder... items) {
    return Instance.of(
        Objective.MAX_VALUE, List.of(BIN), Stream.of(items).map(Item.Builder::build).toList());
  }

  private static Plan solve(Instance instance, long work) {
    return new Solving(Problem.of(instance, CATALOG), "3bkp-h", Map.of(), Limits.ofWork(work))
        .run(Progress.NONE)
        .plan();
  }

  private static Cargo cargo(Instance instance) {
    return new Cargo(Lattice.of(Problem.of(instance, CATALOG)));
  }

  @Test
  void keepsTheContract() {
    SolverContract contract =
        new SolverContract(CATALOG, "3bkp-h", Map.of("cluster", Value.of(20)), 400);
    assertThat(LongStream.range(0, 60).map(contract::check).sum()).isGreaterThan(1000);
  }

  @Test
  void extremePointsAreProjectionsWithTheirResidualSpace() {
    Cargo cargo = cargo(knapsack(item("wide", 4, 6, 2), item("tall", 3, 2, 5)));
    ExtremePoints points = new ExtremePoints(new Hold(cargo.lattice(), 0));
    Block wide = new Block(0, cargo.piece(0).shapes().get(0), 1, new int[] {0, 0, 0});
    points.update(List.of(wide));
    points.update(
        List.of(wide, new Block(1, cargo.piece(1).shapes().get(0), 1, new int[] {4, 0, 0})));
    assertThat(
            points.all().stream()
                .map(point -> Arrays.toString(point.at()) + Arrays.toString(point.space())))
        .containsExactlyInAnyOrder(
            "[0, 6, 0][10, 4, 10]",
            "[0, 0, 2][4, 10, 8]",
            "[7, 0, 0][3, 10, 10]",
            "[4, 2, 0][6, 8, 10]",
            "[0, 0, 5][10, 10, 5]",
            "[4, 0, 5][6, 10, 5]");
  }

  @Test
  void anOrderSortsWithinClusters() {
    Cargo cargo =
        cargo(
            knapsack(
                item("small", 2, 2, 1).value(BigDecimal.TEN),
                item("large", 9, 9, 1).value(BigDecimal.ONE),
                item("rich", 8, 8, 1).value(new BigDecimal(5))));
    Ordering byArea = new Ordering(Ordering.Attribute.AREA, Ordering.Attribute.PROFIT);
    assertThat(Ordering.ALL).hasSize(6).doesNotHaveDuplicates().contains(byArea);
    assertThat(byArea.of(cargo, 1)).containsExactly(1, 2, 0);
    assertThat(byArea.of(cargo, 50)).containsExactly(2, 1, 0);
    assertThat(byArea.of(cargo, 100)).containsExactly(0, 2, 1);
  }

  @Test
  void anUpdateTradesThePoorestLoadedBoxForTheRichestOther() {
    Cargo cargo =
        cargo(
            knapsack(
                IntStream.of(9, 5, 4, 2)
                    .mapToObj(value -> item("worth " + value, 1, 1, 1).value(new BigDecimal(value)))
                    .toArray(Item.Builder[]::new)));
    Scores scores = new Scores(cargo, 3);
    BitSet loaded = BitSet.valueOf(new long[] {0b1001});
    scores.initialise(loaded);
    assertThat(scores.order()).containsExactly(0, 3, 1, 2);
    assertThat(scores.update(loaded, 0.5, 0.1)).isTrue();
    // Box 3 falls from 6 to 3 and box 1 rises from 5 to 5.5, and then the two trade scores.
    assertThat(scores.order()).containsExactly(0, 3, 2, 1);
  }

  @Test
  void scoresFindWhatNoFirstOrderDoes() {
    Instance instance =
        knapsack(
            item("greedy", 10, 10, 6).value(new BigDecimal(60)).weight(BigDecimal.TEN),
            item("half", 10, 10, 5).value(new BigDecimal(45)).quantity(2));
    assertThat(solve(instance, 600 * 3).objective()).isEqualByComparingTo("60");
    assertThat(solve(instance, 5000).objective()).isEqualByComparingTo("90");
  }

  @Test
  void aBoxSlidesOnlyIfBalanceAsksForIt() {
    Instance instance = knapsack(item("box", 2, 2, 2));
    assertThat(solve(instance, 100).bins().get(0).placements().get(0).position())
        .isEqualTo(Vector.ZERO);
    assertThat(solve(instance.withRules(BALANCE), 100).bins().get(0).placements().get(0).position())
        .isEqualTo(Vector.of(4, 4, 0));
  }

  @Test
  void aStackThatNeedsSupportMovesAsOne() {
    Instance instance =
        knapsack(item("box", 2, 2, 2).quantity(3))
            .withRules(
                List.of(
                    RuleSpec.of("support").with("minArea", Value.of(1)),
                    RuleSpec.of("balance-box")));
    assertThat(solve(instance, 100).placed()).isEqualTo(3);
  }

  @Test
  void loadsThatNoOrderBalancesAreTrimmedIntoMoreBins() {
    RuleSpec low =
        RuleSpec.of("balance-box")
            .with("z", Value.ofNumbers(List.of(BigDecimal.ZERO, new BigDecimal("0.3"))));
    Plan plan =
        solve(
            knapsack(item("slab", 10, 10, 2).quantity(10))
                .withObjective(Objective.MIN_COST)
                .withRules(List.of(low)),
            1000);
    assertThat(plan.placed()).isEqualTo(10);
    assertThat(plan.objective()).isEqualByComparingTo("4");
  }

  @Test
  void thePapersGapIsToTheBestKnapsackByVolume() {
    Instance instance = knapsack(item("cube", 7, 7, 7).quantity(3));
    Solving solving =
        new Solving(
            Problem.of(instance, CATALOG),
            "3bkp-h",
            Map.of("gap", Value.of(true)),
            Limits.ofWork(10));
    assertThat(solving.run(Progress.NONE).notes())
        .containsEntry("One-dimensional bound", "686, gap 50%");
    assertThat(VolumeBound.of(knapsack(item("cube", 7, 7, 7).quantity(5000))).profit())
        .isCloseTo(1000, within(1e-6));
  }

  @Test
  void declinesByName() {
    Instance instance = knapsack(item("box", 1, 1, 1).quantity(1_000_000));
    assertThat(solve(instance, 1000).placed()).isEqualTo(1000);
    assertThatThrownBy(() -> solve(instance.withObjective(Objective.MIN_HEIGHT), 1))
        .hasMessageContaining("min-height");
    assertThatThrownBy(() -> solve(instance.withObjective(Objective.MIN_COST), 1))
        .hasMessageContaining("1,000,000");
    assertThatThrownBy(() -> solve(instance.withRules(List.of(RuleSpec.of("shelves"))), 1))
        .hasMessageContaining("the rule shelves");
  }
}
