package org.stowbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.solver.auto.Auto.bin;
import static org.stowbench.solver.auto.Auto.item;
import static org.stowbench.solver.auto.Auto.number;
import static org.stowbench.solver.auto.Auto.numbers;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.rule.Violation;
import org.stowbench.core.solve.Limits;

/**
 * The solver searches with the rules: each case has a full answer that packing freely would miss.
 */
class RulesTest {
  private static final RuleSpec SUPPORT = RuleSpec.of("support").with("minArea", Value.of(1));

  private static Instance instance(Bin.Builder bin, List<RuleSpec> rules, Item.Builder... items) {
    return Instance.of(
            Objective.MIN_COST,
            List.of(bin.count(1).build()),
            Stream.of(items).map(Item.Builder::build).toList())
        .withRules(rules);
  }

  private static Plan solve(Bin.Builder bin, List<RuleSpec> rules, Item.Builder... items) {
    return Auto.solve(instance(bin, rules, items), 30_000);
  }

  @Test
  void putsLargeFragileBoxesOnSmallStrongOnes() {
    Plan plan =
        solve(
            bin(8, 8, 6),
            List.of(SUPPORT, RuleSpec.of("load-bearing")),
            item("glass", 8, 4, 4)
                .quantity(2)
                .weight(number("1"))
                .maxLoad(number("0"))
                .rotation(Rotation.UPRIGHT),
            item("brick", 2, 2, 2).quantity(16).weight(number("3")));
    assertThat(plan.unplaced()).isEmpty();
  }

  @Test
  void placesTwoItemsThatBalanceOnlyTogether() {
    RuleSpec narrow =
        RuleSpec.of("balance-box").with("x", numbers("0.48", "0.52")).with("z", numbers("0", "1"));
    Item.Builder leftHeavy =
        item("left", 10, 4, 2)
            .weight(number("5"))
            .rotation(Rotation.NONE)
            .centreOfMass(Vector.of(1, 2, 1));
    Item.Builder rightHeavy =
        item("right", 10, 4, 2)
            .weight(number("5"))
            .rotation(Rotation.NONE)
            .centreOfMass(Vector.of(9, 2, 1));
    assertThat(solve(bin(10, 8, 2), List.of(SUPPORT, narrow), leftHeavy).placed()).isZero();
    assertThat(solve(bin(10, 8, 2), List.of(SUPPORT, narrow), leftHeavy, rightHeavy).placed())
        .isEqualTo(2);
  }

  @Test
  void turnsOneOfTwoLopsidedItems() {
    RuleSpec narrow =
        RuleSpec.of("balance-box").with("x", numbers("0.5", "0.5")).with("z", numbers("0", "1"));
    Plan plan =
        solve(
            bin(10, 8, 2),
            List.of(SUPPORT, narrow),
            item("motor", 10, 4, 2)
                .quantity(2)
                .weight(number("5"))
                .rotation(Rotation.UPRIGHT)
                .centreOfMass(Vector.of(1, 2, 1)));
    assertThat(plan.bins().get(0).placements())
        .extracting(placement -> placement.pose().reversedText())
        .containsExactlyInAnyOrder("", "xy");
  }

  @Test
  void shiftsByLessThanAnyLengthInTheInstance() {
    RuleSpec exact = RuleSpec.of("balance-box").with("x", numbers("0.5", "0.5"));
    Plan plan =
        solve(bin(10, 3, 10), List.of(SUPPORT, exact), item("cube", 3, 3, 3).weight(number("1")));
    assertThat(plan.bins().get(0).placements().get(0).position().x()).isEqualTo("3.5");
  }

  @Test
  void putsHeavyBoxesWhereTheAxlesWantThem() {
    RuleSpec axles =
        RuleSpec.of("axle-load")
            .with("front.x", Value.of(0))
            .with("front.max", Value.of(54))
            .with("rear.x", Value.of(10))
            .with("rear.max", Value.of(54));
    Plan plan =
        solve(
            bin(10, 1, 1),
            List.of(SUPPORT, axles),
            item("lead", 1, 1, 1).quantity(2).weight(number("50")),
            item("foam", 1, 1, 1).quantity(8).weight(number("1")));
    assertThat(plan.unplaced()).isEmpty();
  }

  @Test
  void loadsTheLastStopFirst() {
    Plan plan =
        solve(
            bin(12, 2, 2),
            List.of(SUPPORT, RuleSpec.of("unload-order")),
            item("first", 6, 2, 2).stop(1),
            item("second", 2, 2, 1).quantity(4).stop(2),
            item("third", 1, 1, 1).quantity(8).stop(3));
    assertThat(plan.unplaced()).isEmpty();
    assertThat(plan.bins().get(0).placements())
        .extracting(Placement::item)
        .startsWith("third")
        .endsWith("first");
  }

  @Test
  void usesTheOverhangAndFreeShelves() {
    RuleSpec support = RuleSpec.of("support").with("minArea", Value.of(number("0.8")));
    Plan plan =
        solve(
            bin(10, 6, 7).overhang(number("1"), number("0")),
            List.of(support, RuleSpec.of("shelves").with("thickness", Value.of(1))),
            item("box", 6, 6, 3).quantity(4).rotation(Rotation.UPRIGHT));
    assertThat(plan.unplaced()).isEmpty();
    assertThat(plan.bins().get(0).shelves()).containsExactly(number("4"));
  }

  @Test
  void reasonNamesTheRuleThatRefused() {
    Plan plan =
        solve(
            bin(2, 2, 9),
            List.of(SUPPORT, RuleSpec.of("load-bearing")),
            item("eggs", 2, 2, 2).quantity(2).weight(number("1")).maxLoad(number("0")));
    assertThat(plan.unplaced())
        .extracting(Plan.Unplaced::reason)
        .containsExactly("no room was found that the rule load-bearing allows");
  }

  @Test
  void groupThatCannotBePlacedDoesNotHoldUpTheOthers() {
    Stream<Item.Builder> flat =
        IntStream.range(0, 600)
            .mapToObj(
                i ->
                    item("sheet" + i, 10, 10, 1)
                        .weight(BigDecimal.valueOf(1000 + i))
                        .group("sheets"));
    Item.Builder[] items =
        Stream.concat(flat, Stream.of(item("pole", 90, 90, 99).weight(number("1")).group("poles")))
            .toArray(Item.Builder[]::new);
    List<RuleSpec> rules =
        List.of(
            RuleSpec.of("separation"), RuleSpec.of("balance-box").with("z", numbers("0", "0.3")));
    assertThat(Auto.solve(instance(bin(100, 100, 100), rules, items), 1).unplaced())
        .extracting(Plan.Unplaced::item)
        .containsExactly("pole");
  }

  @Test
  void eachGroupGetsItsOwnSmallestBin() {
    List<Item> items =
        IntStream.range(0, 30)
            .mapToObj(
                order ->
                    item("item" + order, 2, 2, 2)
                        .quantity(order % 2 == 0 ? 1 : 8)
                        .group("order" + order)
                        .build())
            .toList();
    Instance instance =
        Instance.of(
                Objective.MIN_COST,
                List.of(bin(2, 2, 3).id("small").build(), bin(4, 4, 4).id("large").build()),
                items)
            .withRules(List.of(RuleSpec.of("separation")));
    Plan plan = Auto.solve(instance, 30_000);
    assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
    assertThat(plan.bins()).hasSize(30).filteredOn(bin -> bin.bin().equals("small")).hasSize(15);
  }

  @Test
  void honoursCurableRuleThatItHasNeverHeardOf() {
    Rule inPairs =
        new Rule() {
          @Override
          public List<Violation> check(Load load) {
            return load.boxes().size() % 2 == 0
                ? List.of()
                : List.of(Violation.of("one is single"));
          }

          @Override
          public boolean isCurable() {
            return true;
          }
        };
    Catalog catalog =
        Auto.CATALOG.with(
            RuleType.POINT, Extension.<RuleType>of("pairs", (settings, bin) -> inPairs));
    Instance instance =
        instance(bin(5, 1, 1), List.of(RuleSpec.of("pairs")), item("shoe", 1, 1, 1).quantity(9));
    Plan plan = Auto.solve(Problem.of(instance, catalog), Limits.ofWork(5000));
    assertThat(plan.placed()).isEqualTo(4);
    assertThat(plan.unplaced().get(0).reason()).contains("the rule pairs");
  }
}
