package org.stowbench.solver.sections;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;
import org.stowbench.testkit.RandomInstances;
import org.stowbench.testkit.SolverContract;

class SectionsSolverTest {
  private static final Catalog CATALOG = Catalog.fromClassPath();
  private static final RuleSpec SHEETS = RuleSpec.of("shelves");

  /** A box that covers half the pallet. */
  private static Item.Builder half(String id, int height, int weight) {
    return Item.builder(id, Vector.of(6, 8, height))
        .weight(BigDecimal.valueOf(weight))
        .rotation(Rotation.UPRIGHT);
  }

  private static Instance order(List<RuleSpec> rules, Item.Builder... boxes) {
    return Instance.of(
            Objective.MIN_COST,
            List.of(Bin.builder("pallet", Vector.of(12, 8, 40)).build()),
            Stream.of(boxes).map(Item.Builder::build).toList())
        .withRules(rules);
  }

  private static Instance mixed(RuleSpec... rules) {
    return order(
        List.of(rules), half("a", 9, 40), half("b", 6, 30), half("c", 9, 20), half("d", 6, 10));
  }

  private static Solving solving(Instance instance, Map<String, Value> parameters) {
    return new Solving(
        Problem.of(instance, CATALOG), "sections", parameters, Limits.ofWork(50_000));
  }

  private static Outcome solve(Instance instance, Map<String, Value> parameters) {
    return solving(instance, parameters).run(Progress.NONE);
  }

  private static List<String> onTheFloor(Outcome outcome) {
    return outcome.plan().bins().get(0).placements().stream()
        .filter(placed -> placed.position().z().signum() == 0)
        .map(Placement::item)
        .toList();
  }

  @Test
  void byWeightTheHeaviestShareTheLowestSection() {
    Outcome outcome = solve(mixed(SHEETS), Map.of());

    assertThat(onTheFloor(outcome)).containsExactlyInAnyOrder("a", "b");
    assertThat(outcome.plan().bins().get(0).shelves()).containsExactly(BigDecimal.valueOf(9));
    assertThat(outcome.notes()).containsEntry("Sections", "2, together 18 high");
  }

  @Test
  void theHeaviestSectionLiesLowestEvenIfItsBoxesAreLight() {
    Item.Builder whole =
        Item.builder("whole", Vector.of(12, 8, 5))
            .weight(BigDecimal.TEN)
            .rotation(Rotation.UPRIGHT);

    Outcome outcome =
        solve(order(List.of(SHEETS), whole, half("half", 5, 6).quantity(2)), Map.of());

    assertThat(onTheFloor(outcome)).containsExactly("half", "half");
  }

  @Test
  void byHeightEqualBoxesShareASection() {
    Outcome outcome = solve(mixed(SHEETS), Map.of("selection", Value.of("height")));

    assertThat(onTheFloor(outcome)).containsExactlyInAnyOrder("a", "c");
    assertThat(outcome.notes()).containsEntry("Sections", "2, together 15 high");
  }

  @Test
  void withoutSheetsBoxesSettle() {
    PackedBin pallet = solve(mixed(), Map.of()).plan().bins().get(0);

    assertThat(pallet.shelves()).isEmpty();
    assertThat(pallet.placements())
        .extracting(placed -> placed.position().z().intValue())
        .containsExactlyInAnyOrder(0, 0, 6, 9);
  }

  @Test
  void plasticityLetsTwoLowBoxesStackBesideATallOne() {
    Instance instance = order(List.of(), half("tall", 9, 9), half("low", 5, 1).quantity(2));

    assertThat(solve(instance, Map.of()).notes().get("Sections")).startsWith("2,");
    assertThat(solve(instance, Map.of("plasticity", Value.of(1))).notes().get("Sections"))
        .startsWith("1,");
  }

  @Test
  void withNoStartTheModelAlsoFillsTheRoomThatIsLeft() {
    Item.Builder wide = Item.builder("wide", Vector.of(9, 8, 5)).weight(BigDecimal.TEN);
    Item.Builder narrow = Item.builder("narrow", Vector.of(3, 8, 5)).weight(BigDecimal.ONE);
    Instance instance =
        order(
            List.of(SHEETS),
            wide.rotation(Rotation.NONE),
            half("half", 5, 5),
            narrow.rotation(Rotation.NONE));

    Outcome outcome = solve(instance, Map.of("start", Value.of("none")));

    assertThat(onTheFloor(outcome)).containsExactlyInAnyOrder("wide", "narrow");
    assertThat(outcome.plan().unplaced()).isEmpty();
    assertThat(outcome.notes()).containsEntry("First fit", "not used");
  }

  @ParameterizedTest
  @ValueSource(strings = {"first-fit", "none"})
  void aBoxThatWouldCrushAnotherIsMoved(String start) {
    Outcome outcome =
        solve(
            order(
                List.of(RuleSpec.of("support"), RuleSpec.of("load-bearing")),
                half("egg", 5, 2).quantity(3).maxLoad(BigDecimal.ZERO)),
            Map.of("start", Value.of(start)));

    assertThat(outcome.plan().unplaced()).isEmpty();
    assertThat(outcome.plan().bins()).hasSize(2);
    assertThat(outcome.notes().get("Moved")).startsWith("1 ");
  }

  @Test
  void ordersGetPalletsOfTheirOwn() {
    Outcome outcome =
        solve(
            order(
                List.of(RuleSpec.of("separation")),
                half("a", 5, 1).group("dry"),
                half("b", 5, 1).group("cold")),
            Map.of());

    assertThat(outcome.plan().bins()).hasSize(2);
    assertThat(outcome.notes()).doesNotContainKey("Moved");
  }

  @Test
  void declinesRulesByName() {
    RuleSpec fixed = SHEETS.with("heights", Value.ofNumbers(List.of(BigDecimal.TEN)));

    assertThat(solving(mixed(RuleSpec.of("balance-box")), Map.of()).declined().orElseThrow())
        .contains("balance-box");
    assertThat(solving(mixed(fixed), Map.of()).declined().orElseThrow()).contains("shelves");
  }

  @ParameterizedTest
  @ValueSource(strings = {"first-fit", "none"})
  void keepsTheSolversContract(String start) {
    SolverContract contract =
        new SolverContract(CATALOG, "sections", Map.of("start", Value.of(start)), 3_000);
    List<String> rules =
        List.of("support", "load-bearing", "grid", "shelves", "separation", "unload-order");
    long placed = 0;
    for (int seed = 0; seed < 12; seed++) {
      placed +=
          contract.check(
              new RandomInstances(seed)
                  .next(
                      Objective.MIN_COST,
                      List.of(rules.get(seed % 6), rules.get((seed + 1 + seed / 6) % 6))));
    }
    assertThat(placed).isPositive();
  }
}
