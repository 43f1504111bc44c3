package org.stowbench.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;

class SceneTest {
  private static final Bin CAGE = Bin.builder("cage", Vector.of(100, 100, 100)).build();
  private static final List<Item> ITEMS =
      List.of(
          Item.builder("flour", Vector.of(20, 20, 20))
              .weight(BigDecimal.TEN)
              .group("dry")
              .stop(2)
              .build(),
          Item.builder("eggs", Vector.of(20, 20, 20))
              .weight(BigDecimal.valueOf(4))
              .stop(1)
              .build());

  private static Problem problem(RuleSpec... rules) {
    return Problem.of(
        Instance.of(Objective.MIN_COST, List.of(CAGE), ITEMS)
            .withUnits(new Units("cm", "kg"))
            .withRules(List.of(rules)),
        Catalog.fromClassPath());
  }

  private static Load tower(Problem problem, int corner, String... items) {
    return problem.load(
        new PackedBin(
            "cage",
            List.of(),
            IntStream.range(0, items.length)
                .mapToObj(
                    i -> new Placement(items[i], Vector.of(corner, corner, 20L * i), Pose.UNTURNED))
                .toList()));
  }

  @ParameterizedTest
  @CsvSource({
    "ITEM,flour|eggs",
    "GROUP,dry|No group",
    "STOP,Stop 1|Stop 2",
    "WEIGHT,0 kg|2.5 kg|5 kg|7.5 kg|10 kg",
    "CARRIED,0 kg|1 kg|2 kg|3 kg|4 kg"
  })
  void aLegendExplainsEachColouring(Colouring colouring, String labels) {
    Colours colours = colouring.apply(problem(), tower(problem(), 0, "flour", "eggs"));
    assertThat(colours.legend())
        .extracting(Colours.Entry::label)
        .containsExactly(labels.split("\\|"));
    assertThat(colours.legend())
        .extracting(Colours.Entry::colour)
        .contains(colours.of(0))
        .doesNotHaveDuplicates();
    assertThat(colours.of(0)).isNotEqualTo(colours.of(1));
  }

  @Test
  void anItemHasOneColourInEveryBin() {
    assertThat(Colouring.ITEM.apply(problem(), tower(problem(), 0, "eggs")).of(0))
        .isEqualTo(Colouring.ITEM.apply(problem(), tower(problem(), 0, "flour", "eggs")).of(1));
  }

  @Test
  void theScaleGrowsDarker() {
    assertThat(
            IntStream.rangeClosed(0, 20)
                .mapToObj(i -> Rgb.lightness(Palette.amount(i / 20.0)))
                .toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void theCentreOfMassIsRedOutsideItsRegion() {
    Problem problem = problem(RuleSpec.of("balance-box"));
    assertThat(Balance.marks(problem, tower(problem, 40, "flour"), Theme.LIGHT))
        .contains(new Mark.Dot(new Point(50, 50, 10), Rgb.BLACK, 8, true));
    assertThat(Balance.marks(problem, tower(problem, 0, "flour"), Theme.LIGHT))
        .contains(new Mark.Dot(new Point(10, 10, 10), Theme.LIGHT.fault(), 8, true));
    assertThat(Balance.marks(problem, tower(problem, 0), Theme.LIGHT)).isEmpty();
  }

  @Test
  void aRegionIsOutlinedByItsEdgesAndNoDiagonals() {
    List<Point> cube = new Cuboid(Point.ORIGIN, new Point(4, 3, 2)).corners();
    List<Point> square = cube.subList(0, 4);
    List<Point> pyramid = Stream.concat(square.stream(), Stream.of(new Point(2, 1, 5))).toList();
    assertThat(Stream.of(cube, square, pyramid).map(corners -> Balance.outline(corners, 0).size()))
        .containsExactly(12, 4, 8);
  }
}
