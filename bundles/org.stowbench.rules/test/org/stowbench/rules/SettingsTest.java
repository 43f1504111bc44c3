package org.stowbench.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stowbench.rules.Scene.rule;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.rule.Preset;
import org.stowbench.core.rule.Problem;

/** Rules that are wrong or contradict each other are refused before any solving. */
class SettingsTest {
  static Stream<Arguments> faults() {
    return Stream.of(
        fault("minArea is \"1.5\". Give a number from 0 to 1", rule("support", "minArea=1.5")),
        fault("corners is \"2.5\". Give a whole number", rule("support", "corners=2.5")),
        fault("Did you mean \"minArea\"?", rule("support", "minarea=1")),
        fault("provides the rule \"suport\". Did you mean \"support\"?", rule("suport")),
        fault("step is missing", rule("grid")),
        fault("step is 0. Give a length above 0", rule("grid", "step=0")),
        fault("Give one of contact, column", rule("load-bearing", "model=beam")),
        fault("Give the lower end first", rule("balance-box", "x=0.6,0.4")),
        fault("Give a list of 2 numbers", rule("balance-box", "x=0.6")),
        fault("Give it a height above 0", rule("balance-pyramid", "apex=0.5,0.5,0")),
        fault(
            "Put the axles apart",
            rule("axle-load", "front.x=1", "front.max=1", "rear.x=1", "rear.max=1")),
        fault("a shelf at 12, but the bin \"bin\" is 10 high", rule("shelves", "heights=12")),
        fault("runs into the floor or shelf at 4", rule("shelves", "heights=4,5", "thickness=2")),
        fault(
            "shelves and shelves each set its shelves",
            rule("shelves"),
            rule("shelves", "heights=5")),
        fault(
            "the rule axle-load leaves no place",
            rule("axle-load", "front.x=40", "front.max=9", "rear.x=90", "rear.max=9")),
        fault(
            "balance-box and balance-pyramid leave no place",
            rule("balance-box", "z=0.6,0.9"),
            rule("balance-pyramid")),
        fault(
            "balance-box and axle-load leave no place",
            rule("balance-box", "x=0,0.2"),
            rule("axle-load", "front.x=4", "front.max=9", "rear.x=9", "rear.max=9")));
  }

  private static Arguments fault(String message, RuleSpec... rules) {
    return Arguments.of(message, new Scene(rules));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void isRefusedWithItsRemedy(String message, Scene scene) {
    assertThatThrownBy(scene::problem)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyPresetPosesProblem() {
    Instance instance =
        new Scene(rule("separation"))
            .box("a", "1.5 4.5 2", "0 0 0")
            .box("b", "3 6 7", "0 0 0")
            .problem()
            .instance();
    Map<String, String> posed = new TreeMap<>();
    for (Extension<Preset> preset : Scene.CATALOG.all(Preset.POINT)) {
      Instance changed = Problem.of(preset.create().apply(instance), Scene.CATALOG).instance();
      posed.put(
          preset.id(),
          changed.objective().id()
              + " "
              + changed.items().get(0).rotation()
              + " "
              + changed.rules());
    }
    assertThat(posed)
        .hasSize(11)
        .containsEntry("chen", "min-cost any []")
        .containsEntry("kho-4", "min-cost any [shelves (heights [5])]")
        .containsEntry("paquay", "min-cost upright [support (corners 3), balance-box]")
        .containsEntry(
            "deplano-v2",
            "min-waste upright [support (corners 2), grid (step 1.5), balance-pyramid, load-bearing (model column)]")
        .containsEntry("baldi", "max-value any [balance-box]")
        .containsEntry("yan", "min-height none []");
  }
}
