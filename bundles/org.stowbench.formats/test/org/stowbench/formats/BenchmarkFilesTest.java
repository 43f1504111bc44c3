package org.stowbench.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Vector;

class BenchmarkFilesTest {
  @TempDir Path folder;

  private List<Instance> read(String text) {
    return Samples.INPUTS.read(Samples.file(folder, text), InputOptions.NONE).instances();
  }

  @Test
  void orLibraryFlagsAreTheSidesThatMayStand() {
    List<Instance> both = read(Samples.OR_LIBRARY);
    assertThat(both).extracting(Instance::name).containsExactly("sample-1", "sample-2");
    assertThat(both.get(0).items())
        .containsExactly(
            Item.builder("1", Vector.of(10, 9, 8)).quantity(40).rotation(Rotation.UPRIGHT).build(),
            Item.builder("2", Vector.of(11, 7, 5))
                .quantity(3)
                .rotation(Rotation.standingOn(List.of(Side.WIDTH, Side.HEIGHT)))
                .build());
    assertThat(both.get(1).items().get(0).rotation()).isEqualTo(Rotation.ANY);
  }

  @ParameterizedTest
  @CsvSource({"1, 9, MAX_VALUE", "1, 30, MIN_COST", "1 777, 30, MAX_VALUE"})
  void orLibraryObjectiveFollowsFromTheCargo(String heading, int count, Objective objective) {
    assertThat(read("1\n" + heading + "\n10 10 10\n1\n1 5 1 5 1 5 1 " + count).get(0).objective())
        .isEqualTo(objective);
  }

  @Test
  void everyShortLineIsNamed() {
    assertThatThrownBy(
            () -> read(Samples.OR_LIBRARY.replace("9 0 8", "9 8").replace("8 1 5", "8 5")))
        .hasMessageContainingAll(
            "2 faults", "line 5: it has 7 fields, not 8", "line 10: it has 7 fields");
  }

  @Test
  void aCountThatDoesNotMatchIsNamed() {
    assertThatThrownBy(() -> read(Samples.MPV.replaceFirst("2", "999999999")))
        .hasMessageContaining("line 4: the file ends");
    assertThatThrownBy(() -> read(Samples.MPV + "1 1 1"))
        .hasMessageContaining("line 4: the file goes on");
  }

  @Test
  void mpvBoxesDoNotTurn() {
    Instance instance = read(Samples.MPV).get(0);
    assertThat(instance.bins().get(0).size()).isEqualTo(Vector.of(10, 11, 12));
    assertThat(instance.items())
        .hasSize(2)
        .endsWith(Item.builder("2", Vector.of(6, 7, 8)).rotation(Rotation.NONE).build());
  }

  @Test
  void ep3dIsAKnapsack() {
    Instance instance = read(Samples.EP3D).get(0);
    assertThat(instance.objective()).isEqualTo(Objective.MAX_VALUE);
    assertThat(instance.items())
        .startsWith(
            Item.builder("0", Vector.of(3, 4, 5))
                .value(BigDecimal.valueOf(260))
                .quantity(2)
                .build());
  }

  @Test
  void palletOrdersKeepEqualBoxesAsCounts() {
    assertThat(read(Samples.MIXED_PALLETS).get(0).items())
        .extracting(Item::quantity)
        .containsExactly(2, 1);
    assertThat(read(Samples.ELHEDHLI).get(0).items())
        .startsWith(
            Item.builder("1", Vector.of(250, 190, 150))
                .quantity(6)
                .rotation(Rotation.UPRIGHT)
                .build());
    Instance order = read(Samples.BED_BPP).get(0);
    assertThat(order.bins().get(0).size()).isEqualTo(Vector.of(800, 700, 2000));
    assertThat(order.items())
        .extracting(Item::id, Item::quantity, Item::weight)
        .containsExactly(tuple("tea", 2, new BigDecimal("6.296")));
  }
}
