package org.stowbench.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Preset;
import org.stowbench.core.rule.Problem;

class FamiliesTest {
  @ParameterizedTest
  @ValueSource(strings = {"mpv", "br", "br-weighted", "deplano", "baldi", "kho", "grocery"})
  void aFamilyIsRepeatableAndEachInstanceStandsAlone(String id) {
    List<Instance> three = Families.generate(id, "instances=3");
    assertThat(Families.generate(id, "instances=3")).isEqualTo(three);
    assertThat(three).containsAll(Families.generate(id, "instances=1", "seed=3"));
    assertThat(three)
        .extracting(Instance::name)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[\\w.-]+"));
    assertThat(three).extracting(Instance::items).doesNotHaveDuplicates();
    three.forEach(
        instance ->
            assertThat(Problem.of(instance, Families.CATALOG).instance().copies()).isPositive());
  }

  @Test
  void tooLargeARequestIsRefused() {
    assertThatThrownBy(() -> Families.generate("mpv", "n=100000", "instances=10000"))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Families.generate("baldi", "n=100000", "instances=2"))
        .isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"v0", "v1", "v2"})
  void deplanoHasThePresetsRules(String model) {
    Instance instance = Families.generate("deplano", "model=" + model, "bins=3").get(0);
    assertThat(Families.CATALOG.get(Preset.POINT, "deplano-" + model).create().apply(instance))
        .isEqualTo(instance);
    assertThat(instance.bins().stream().mapToInt(instance::stock).sum()).isEqualTo(3);
  }

  @Test
  void deplanosBoxesFitAndKeepTheirRanges() {
    for (Instance instance : Families.generate("deplano", "binTypes=smallest")) {
      Problem problem = Problem.of(instance, Families.CATALOG);
      for (Item item : instance.items()) {
        assertThat(problem.fits(item)).isTrue();
        assertThat(item.weight().doubleValue() / item.maxLoad().orElseThrow().doubleValue())
            .isBetween(0.099, 0.334);
        Vector centre = item.centreOfMass().orElseThrow();
        assertThat(centre.x().doubleValue() / item.size().x().doubleValue())
            .isBetween(0.195, 0.805);
        assertThat(centre.z().doubleValue() / item.size().z().doubleValue()).isBetween(0.0, 0.605);
      }
    }
  }

  @Test
  void twinsShareAVolumeButNoShape() {
    for (Instance instance : Families.generate("deplano", "binTypes=twins", "bins=2")) {
      assertThat(instance.bins())
          .hasSize(2)
          .extracting(Bin::volume)
          .containsOnly(instance.bins().get(0).volume());
    }
  }

  @Test
  void baldisSetsDifferInWeightAlone() {
    List<Instance> first = Families.generate("baldi");
    List<Instance> second = Families.generate("baldi", "set=2");
    assertThat(first).hasSize(60);
    for (int index = 0; index < first.size(); index++) {
      Instance instance = first.get(index);
      assertThat(instance.items().stream().map(Item::size))
          .isEqualTo(second.get(index).items().stream().map(Item::size).toList());
      assertThat(instance.copies()).isEqualTo(20 + index / 20 * 20);
      assertThat(instance.bins().get(0).volume().doubleValue() / Families.volume(instance))
          .isCloseTo(index % 2 == 0 ? 0.5 : 0.9, within(0.04));
      for (Item item : instance.items()) {
        assertThat(item.weight().doubleValue() / item.volume().doubleValue())
            .isBetween(70.0, 100.0);
        assertThat(item.worth().subtract(item.volume())).isEqualByComparingTo("200");
      }
    }
  }

  @Test
  void khosParcelsFollowThoseOfTheThesis() {
    Instance parcels =
        Families.generate("kho", "class=parcels", "n=3000", "instances=1", "shelf=4.2").get(0);
    double meanLogarithm =
        parcels.items().stream()
            .mapToDouble(item -> Math.log(item.size().y().doubleValue()))
            .average()
            .orElseThrow();
    assertThat(Math.exp(meanLogarithm)).isBetween(25.0, 27.5);
    assertThat(Problem.of(parcels, Families.CATALOG).fixedShelves(parcels.bins().get(0)))
        .containsExactly(new BigDecimal(118));
  }

  @Test
  void khosClassesHaveTheirBins() {
    assertThat(
            IntStream.rangeClosed(5, 11)
                .map(
                    kind ->
                        Families.generate("kho", "class=" + kind)
                            .get(0)
                            .bins()
                            .get(0)
                            .size()
                            .x()
                            .intValue()))
        .containsExactly(100, 10, 30, 40, 100, 100, 300);
  }

  @Test
  void aGroceryOrderHasItsCasesWeightsAndGroups() {
    Instance order = Families.generate("grocery", "n=550", "groups=3", "separation=true").get(0);
    assertThat(order.copies()).isEqualTo(550);
    assertThat(order.items().stream().map(Item::group).distinct()).hasSize(3);
    assertThat(order.items())
        .allMatch(item -> item.weight().signum() > 0 && item.maxLoad().isPresent());
    assertThat(order.rules()).extracting(RuleSpec::rule).containsExactly("support", "separation");
  }
}
