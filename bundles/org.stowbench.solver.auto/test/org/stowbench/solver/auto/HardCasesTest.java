package org.stowbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.solver.auto.Auto.bin;
import static org.stowbench.solver.auto.Auto.item;
import static org.stowbench.solver.auto.Auto.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.rule.Problem;

/** Problems of known optimum that filling corners greedily gets wrong. */
class HardCasesTest {
  private static final RuleSpec FULL_SUPPORT = RuleSpec.of("support").with("minArea", Value.of(1));

  @ParameterizedTest
  @CsvSource({"47,1", "188,1", "187,1", "376,2"})
  void palletsOfOneCaseGetPinwheelLayers(int cases, int pallets) {
    Instance instance =
        Instance.of(
            Objective.MIN_COST,
            List.of(bin(124, 81, 40).build()),
            List.of(item("case", 21, 10, 10).rotation(Rotation.UPRIGHT).quantity(cases).build()));
    Plan plan = Auto.solve(instance.withRules(List.of(FULL_SUPPORT)), 100_000);
    assertThat(plan.bins()).hasSize(pallets);
    assertThat(plan.placed()).isEqualTo(cases);
  }

  @Test
  void layersAreNoHigherThanTheirCasesBear() {
    Item.Builder weak =
        item("case", 5, 3, 1).rotation(Rotation.UPRIGHT).weight(number("1")).maxLoad(number("2"));
    Instance instance =
        Instance.of(
            Objective.MAX_VALUE,
            List.of(bin(22, 16, 10).build()),
            List.of(weak.quantity(200).build()));
    assertThat(
            Auto.solve(
                    instance.withRules(List.of(FULL_SUPPORT, RuleSpec.of("load-bearing"))), 50_000)
                .placed())
        .isEqualTo(3 * 23);
  }

  /** Slothouber and Graatsma's puzzle has one solution, with holes along the cube's diagonal. */
  @Test
  void sixSlabsFitTheCubeAndSevenAreProvedNotTo() {
    Instance instance =
        Instance.of(
            Objective.MAX_VALUE,
            List.of(bin(30, 30, 30).build()),
            List.of(item("slab", 19, 19, 10).quantity(7).build()));
    Plan plan = Auto.solve(instance, 300_000);
    assertThat(plan.placed()).isEqualTo(6);
    assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
  }

  @Test
  void tinyDifferenceInCostIsNoGroundForWrongProof() {
    Plan plan =
        Auto.solve(
            Instance.of(
                Objective.MIN_COST,
                List.of(
                    bin(10, 10, 10).id("cheap").cost(number("100000000000000")).build(),
                    bin(9, 9, 9).id("dear").cost(number("100000000000001")).build()),
                List.of(item("box", 6, 6, 6).quantity(2).build())),
            20_000);
    assertThat(plan.status() == Plan.Status.OPTIMAL)
        .isEqualTo(plan.objective().equals(number("200000000000000")));
  }

  /**
   * Only 51 + 26 + 23 and 27 + 27 + 23 + 23 fill a bin; taking the longest first needs 11 for 9.
   */
  @Test
  void largeQuantitiesGetTheBestMixOfLoads() {
    Instance instance =
        Instance.of(
            Objective.MIN_COST,
            List.of(bin(100, 1, 1).build()),
            List.of(
                item("a", 51, 1, 1).quantity(6000).build(),
                item("b", 27, 1, 1).quantity(6000).build(),
                item("c", 26, 1, 1).quantity(6000).build(),
                item("d", 23, 1, 1).quantity(12_000).build()));
    assertThat(Auto.solve(instance, 100_000).bins()).hasSize(9000);
  }

  @Test
  void roundedVolumesDoNotRefuteAnExactFit() {
    int side = (1 << 27) + 1;
    Instance instance =
        Instance.of(
            Objective.MIN_COST,
            List.of(bin(side, side, 1).build()),
            List.of(item("sheet", side - 1, side, 1).build(), item("strip", 1, side, 1).build()));
    Problem problem = Problem.of(instance, Auto.CATALOG);
    Cargo cargo = new Cargo(problem);
    try (Crew crew = new Crew(new Order(problem, instance.items(), 1, () -> false))) {
      Puzzles puzzles = new Puzzles(cargo, crew.lead());
      List<Loading> apart =
          cargo.kinds.stream()
              .map(kind -> puzzles.load(cargo.holds.get(0), 1, List.of(kind), 100).orElseThrow())
              .toList();
      assertThat(new Deal(cargo, puzzles, new Packing(cargo, apart), false, crew).search(1000))
          .hasValueSatisfying(better -> assertThat(better.loadings).hasSize(1));
    }
  }

  @Test
  void binsThatWereCutUpArePutTogetherAgain() {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      List<Item> items = new ArrayList<>();
      for (int bin = 0; bin < 10; bin++) {
        cut(new int[] {100, 100, 100}, 4, random, items);
      }
      Plan plan =
          Auto.solve(
              Instance.of(Objective.MIN_COST, List.of(bin(100, 100, 100).build()), items), 300_000);
      assertThat(plan.bins()).as("seed %d", seed).hasSize(10);
    }
  }

  private static void cut(int[] size, int parts, Random random, List<Item> items) {
    if (parts == 1) {
      items.add(
          item("part" + items.size(), size[0], size[1], size[2]).rotation(Rotation.NONE).build());
      return;
    }
    int axis = random.nextInt(3);
    int[] rest = size.clone();
    size[axis] = random.nextInt(size[axis] / 4, 3 * size[axis] / 4);
    rest[axis] -= size[axis];
    cut(size, parts / 2, random, items);
    cut(rest, parts - parts / 2, random, items);
  }

  @Test
  void scarceLargeCartonsGoToTheOrdersThatNeedThem() {
    List<Item> items = new ArrayList<>();
    for (int order = 0; order < 600; order++) {
      items.add(
          item("goods" + order, 5, 5, 5)
              .quantity(order % 3 == 0 ? 8 : 1)
              .group("order" + order)
              .build());
    }
    List<Bin> cartons =
        List.of(
            bin(10, 10, 10).id("large").count(200).build(),
            bin(6, 6, 6).id("small").count(400).build());
    Plan plan =
        Auto.solve(
            Instance.of(Objective.MIN_COST, cartons, items)
                .withRules(List.of(RuleSpec.of("separation"))),
            1);
    assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
    assertThat(plan.bins()).hasSize(600);
  }
}
