package org.stowbench.core.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Vector;

class InstanceMetricsTest {
  private static final Bin BIN = Bin.builder("bin", Vector.of(10, 10, 10)).build();
  private static final Item CUBES = Item.builder("cube", Vector.of(2, 2, 2)).quantity(3).build();
  private static final Item ROD =
      Item.builder("rod", Vector.of(8, 6, 2))
          .centreOfMass(Vector.of(0, 0, 1))
          .weight(BigDecimal.TEN)
          .build();

  private static InstanceMetrics of(Item... items) {
    return InstanceMetrics.of(Instance.of(Objective.MIN_COST, List.of(BIN), List.of(items)));
  }

  private static Distribution values(InstanceMetrics metrics, String id) {
    return metrics.metrics().stream()
        .filter(metric -> metric.id().equals(id))
        .findFirst()
        .orElseThrow()
        .values();
  }

  @Test
  void meansAndVariancesCountEveryCopy() {
    InstanceMetrics metrics = of(CUBES, ROD);
    assertThat(values(metrics, "eccentricity").mean()).isCloseTo(0.6 / 4, within(1e-12));
    assertThat(values(metrics, "eccentricity").variance()).isCloseTo(0.0675, within(1e-12));
    assertThat(values(metrics, "asymmetry").max()).isEqualTo(5);
    assertThat(values(metrics, "relative-volume").mean()).isCloseTo(0.03, within(1e-12));
    assertThat(values(metrics, "weight").mean()).isEqualTo(2.5);
  }

  @Test
  void aHistogramHoldsEveryCopy() {
    assertThat(values(of(CUBES, ROD), "asymmetry").histogram(2))
        .containsExactly(new Distribution.Bar(0, 2.5, 3), new Distribution.Bar(2.5, 5, 1));
    assertThat(values(of(CUBES), "eccentricity").histogram(10))
        .containsExactly(new Distribution.Bar(0, 0, 3));
  }

  @Test
  void equalValuesHaveNoVariance() {
    Item many = Item.builder("box", Vector.of(7, 3, 1)).quantity(Item.MAX_QUANTITY).build();
    assertThat(values(of(many, many.toBuilder().id("twin").build()), "relative-volume").variance())
        .isZero();
  }

  @Test
  void turnsOfOneSizeAreOneSize() {
    Item turned = Item.builder("turned", Vector.of(2, 8, 6)).build();
    assertThat(of(ROD, turned).heterogeneity().kind()).isEqualTo(Heterogeneity.Kind.HOMOGENEOUS);
    assertThat(of(CUBES, ROD).heterogeneity()).isEqualTo(new Heterogeneity(4, 2, 1.6));
    assertThat(of(CUBES, ROD).heterogeneity().kind())
        .isEqualTo(Heterogeneity.Kind.STRONGLY_HETEROGENEOUS);
    assertThat(of(CUBES.toBuilder().quantity(9).build(), ROD).heterogeneity().kind())
        .isEqualTo(Heterogeneity.Kind.WEAKLY_HETEROGENEOUS);
  }

  @Test
  void noItemsHaveNoMetrics() {
    assertThat(of().metrics()).isEmpty();
    assertThat(of().heterogeneity().copiesPerSize()).isZero();
  }
}
