package org.stowbench.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.core.Samples.bin;
import static org.stowbench.core.Samples.item;
import static org.stowbench.core.Samples.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.Samples;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.rule.Problem;

class BoundsTest {
  @ParameterizedTest
  @CsvSource({
    "5 5 5, 17, 0, 3", // by volume
    "6 6 6, 4, 0, 4", // no two share a bin
    "4 4 10, 9, 0, 3", // four to a bin
    "1 1 1, 7, 40, 4" // two to a bin by weight
  })
  void fewestBins(String size, int quantity, int weight, String bound) {
    Bin.Builder bin = bin("bin", "10 10 10").maxWeight(BigDecimal.valueOf(100));
    assertThat(
            Bounds.of(
                problem(
                    Objective.MIN_COST,
                    bin,
                    item("box", size).quantity(quantity).weight(BigDecimal.valueOf(weight)))))
        .isEqualTo(bound);
  }

  @Test
  void turningCanSaveBin() {
    Item.Builder slab = item("slab", "10 10 6");
    Item.Builder plate = item("plate", "4 10 10");
    assertThat(Bounds.of(problem(Objective.MIN_COST, bin("bin", "10 10 10"), slab, plate)))
        .isEqualTo("1");
    assertThat(
            Bounds.of(
                problem(
                    Objective.MIN_COST,
                    bin("bin", "10 10 10"),
                    slab.rotation(Rotation.NONE),
                    plate.rotation(Rotation.NONE))))
        .isEqualTo("2");
  }

  @Test
  void cheapestMixKeepsToTheStock() {
    List<Bin> bins =
        List.of(
            bin("small", "1 1 2").cost(BigDecimal.valueOf(3)).build(),
            bin("large", "1 1 5").cost(BigDecimal.valueOf(4)).count(1).build());
    Instance instance =
        Instance.of(Objective.MIN_COST, bins, List.of(item("box", "1 1 1").quantity(10).build()));
    assertThat(Bounds.of(Problem.of(instance, Samples.NOTHING))).isEqualTo("13");
  }

  @Test
  void otherObjectives() {
    Item.Builder boxes =
        item("box", "3 10 2").quantity(16).rotation(Rotation.NONE).value(BigDecimal.TEN);
    assertThat(Bounds.of(problem(Objective.MAX_VALUE, bin("bin", "10 10 10"), boxes)))
        .isEqualTo("150");
    assertThat(Bounds.of(problem(Objective.MIN_WASTE, bin("bin", "10 10 10"), boxes)))
        .isEqualTo("0.1");
    assertThat(Bounds.of(problem(Objective.MIN_HEIGHT, bin("bin", "10 10 99"), boxes)))
        .isEqualTo("12");
  }

  /** Bins that are cut into pieces hold those pieces, so no bound may ask for more bins. */
  @Test
  void neverExceedsKnownPacking() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int bins = random.nextInt(1, 5);
      int[] size = random.ints(3, 4, 40).toArray();
      List<int[]> pieces = Stream.generate(size::clone).limit(bins).collect(Collectors.toList());
      for (int cuts = random.nextInt(20); cuts > 0; cuts--) {
        int[] piece = pieces.get(random.nextInt(pieces.size()));
        int axis = random.nextInt(3);
        if (piece[axis] > 1) {
          int[] part = piece.clone();
          part[axis] = random.nextInt(1, piece[axis]);
          piece[axis] -= part[axis];
          pieces.add(part);
        }
      }
      Item.Builder[] items =
          IntStream.range(0, pieces.size())
              .mapToObj(
                  i ->
                      item("p" + i, text(pieces.get(i)))
                          .rotation(random.nextBoolean() ? Rotation.NONE : Rotation.ANY))
              .toArray(Item.Builder[]::new);
      assertThat(Bounds.of(problem(Objective.MIN_COST, bin("bin", text(size)), items)))
          .as("seed %d", seed)
          .isEqualTo(BigDecimal.valueOf(bins));
    }
  }

  private static String text(int[] size) {
    return size[0] + " " + size[1] + " " + size[2];
  }
}
