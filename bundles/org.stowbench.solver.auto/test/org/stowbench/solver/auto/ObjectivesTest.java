package org.stowbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.solver.auto.Auto.bin;
import static org.stowbench.solver.auto.Auto.item;
import static org.stowbench.solver.auto.Auto.number;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Side;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;

class ObjectivesTest {
  private static Plan solve(Objective objective, List<Bin.Builder> bins, Item.Builder... items) {
    return Auto.solve(
        Instance.of(
            objective,
            bins.stream().map(Bin.Builder::build).toList(),
            Stream.of(items).map(Item.Builder::build).toList()),
        30_000);
  }

  @Test
  void stopsAsSoonAsTheBoundIsMet() {
    Problem problem =
        Problem.of(
            Instance.of(
                Objective.MIN_COST,
                List.of(bin(10, 10, 10).build()),
                List.of(item("box", 5, 5, 2).quantity(33).build())),
            Auto.CATALOG);
    assertThat(Auto.solve(problem, Limits.ofTime(Duration.ofDays(1))).status())
        .isEqualTo(Plan.Status.OPTIMAL);
  }

  @Test
  void equalCostsPreferTheSmallerBinAndLowLoad() {
    Plan plan =
        solve(
            Objective.MIN_COST,
            List.of(
                bin(20, 20, 20).id("large"), bin(10, 10, 10).id("small"), bin(4, 4, 4).id("tiny")),
            item("rod", 1, 1, 10).quantity(10));
    assertThat(plan.bins())
        .singleElement()
        .satisfies(
            bin -> {
              assertThat(bin.bin()).isEqualTo("small");
              assertThat(bin.placements())
                  .allMatch(
                      placement ->
                          placement.position().z().signum() == 0
                              && placement.pose().orientation().along(Axis.Z) != Side.HEIGHT);
            });
  }

  @Test
  void valueBeatsVolume() {
    Plan plan =
        solve(
            Objective.MAX_VALUE,
            List.of(bin(10, 10, 10)),
            item("straw", 10, 10, 10).value(number("5")),
            item("gold", 6, 6, 6).value(number("4")),
            item("gem", 1, 1, 1).value(number("2")));
    assertThat(plan.objective()).isEqualTo("6");
  }

  @Test
  void payloadGoesToTheLightAndValuable() {
    Plan plan =
        solve(
            Objective.MAX_VALUE,
            List.of(bin(10, 10, 10).maxWeight(number("20"))),
            item("heavy", 2, 2, 2).quantity(50).weight(number("10")).value(number("9")),
            item("light", 1, 1, 1).quantity(50).weight(number("2")).value(number("2")));
    assertThat(plan.objective()).isEqualTo("20");
    assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
  }

  @Test
  void lowestLoadChoosesTheWiderBin() {
    Plan plan =
        solve(
            Objective.MIN_HEIGHT,
            List.of(bin(4, 4, 90).id("narrow"), bin(8, 6, 20).id("wide")),
            item("box", 4, 3, 2).quantity(12));
    assertThat(plan.objective()).isEqualTo("6");
  }

  @Test
  void wasteFillsTheBinOfHigherPriority() {
    Plan plan =
        solve(
            Objective.MIN_WASTE,
            List.of(
                bin(4, 4, 4).id("dull").priority(number("1")),
                bin(4, 4, 2).id("dear").priority(number("5"))),
            item("box", 2, 2, 2).quantity(5));
    assertThat(plan.objective()).isEqualTo("56");
  }

  @Test
  void hugeQuantityStaysCount() {
    Plan plan =
        solve(
            Objective.MAX_VALUE,
            List.of(bin(10, 10, 10)),
            item("box", 5, 5, 5).quantity(1_000_000_000));
    assertThat(plan.unplaced()).extracting(Plan.Unplaced::quantity).containsExactly(999_999_992);
  }

  @Test
  void longestLengthsDoNotOverflow() {
    Plan plan =
        solve(
            Objective.MIN_COST,
            List.of(bin(999_999_999, 999_999_999, 999_999_999)),
            item("box", 333_333_333, 999_999_999, 499_999_999).quantity(12));
    assertThat(plan.objective()).isEqualTo("2");
  }

  @Test
  void findsTheValuableAmongVeryManyKinds() {
    Item.Builder[] items =
        IntStream.range(0, 3000)
            .mapToObj(
                i ->
                    item("i" + i, 100, 100, 100)
                        .weight(BigDecimal.valueOf(i))
                        .value(BigDecimal.valueOf(i % 29 == 7 ? 9 : 1)))
            .toArray(Item.Builder[]::new);
    assertThat(solve(Objective.MAX_VALUE, List.of(bin(500, 500, 400)), items).objective())
        .isEqualTo("900");
  }

  @Test
  void binTakesMoreKindsThanOneTableHolds() {
    Item.Builder[] items =
        IntStream.range(0, 2500)
            .mapToObj(i -> item("i" + i, 3 + i % 13, 20 + i / 13 % 17, 40 + i / 221))
            .toArray(Item.Builder[]::new);
    assertThat(solve(Objective.MIN_COST, List.of(bin(900, 900, 900)), items).objective())
        .isEqualTo("1");
  }
}
