package org.stowbench.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stowbench.core.Samples.bin;
import static org.stowbench.core.Samples.item;
import static org.stowbench.core.Samples.vector;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.InputException;

class ModelTest {
  @ParameterizedTest
  @CsvSource({
    "0 1 1,length is 0. Give a size above 0.",
    "1 -2 1,width is -2. Give a size above 0.",
    "1 1 0.1234567,height is 0.1234567. Round it to at most 6 decimals.",
    "1e999999999 1 1,Give at most 36 digits",
    "1e-999999999 1 1,Round it to at most"
  })
  void badSizeNamesItsValueAndRemedy(String size, String message) {
    assertThatThrownBy(() -> item("a", size).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void duplicateIdNamesItsPlace() {
    Item item = item("a", "1 1 1").build();
    assertThatThrownBy(
            () ->
                Instance.of(
                    Objective.MIN_COST, List.of(bin("bin", "1 1 1").build()), List.of(item, item)))
        .isInstanceOfSatisfying(
            InputException.class, fault -> assertThat(fault.field()).contains("items[1].id"));
  }

  @Test
  void equalNumbersMakeEqualItems() {
    assertThat(item("a", "1.50 2e1 3").build()).isEqualTo(item("a", "1.5 20 3.000").build());
  }

  @ParameterizedTest
  @CsvSource({"any,6,24", "upright,2,4", "none,1,1"})
  void posesAreTheRealRotations(String rotation, int even, int offCentre) {
    Item.Builder item = item("a", "3 5 7").rotation(Rotation.parse(rotation));
    assertThat(item.build().poses()).hasSize(even);
    assertThat(item.centreOfMass(vector("1 1 1")).build().poses())
        .hasSize(offCentre)
        .allMatch(Pose::isRealRotation);
  }

  @Test
  void centreOfMassTurnsWithTheItem() {
    Item item = item("a", "4 2 1").centreOfMass(vector("1 0.5 0.25")).build();
    assertThat(item.centre(Pose.parse("wlh", "x"))).isEqualTo(vector("1.5 1 0.25"));
    assertThat(item.allows(Pose.parse("wlh", ""))).isFalse();
  }
}
