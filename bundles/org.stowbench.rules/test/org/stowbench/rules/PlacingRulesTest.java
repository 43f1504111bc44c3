package org.stowbench.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.rules.Scene.rule;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.model.RuleSpec;

class PlacingRulesTest {
  @Test
  void gridIsExactInDecimals() {
    assertThat(new Scene(rule("grid", "step=0.1")).box("a", "1 1 1", "0.3 0.7 0.05").violations())
        .isEmpty();
    assertThat(new Scene(rule("grid", "step=2")).box("a", "1 1 1", "2 3 0").violations())
        .containsExactly("a at (2, 3, 0) is off the grid of 2 cm");
  }

  @Test
  void fixedShelfFillsItsThickness() {
    RuleSpec shelf = rule("shelves", "heights=5", "thickness=1");
    assertThat(
            new Scene(shelf)
                .shelves(5)
                .box("a", "1 1 4", "0 0 0")
                .box("b", "1 1 5", "0 0 5")
                .violations())
        .isEmpty();
    assertThat(new Scene(shelf).shelves(5).box("a", "1 1 4.5", "0 0 0").violations())
        .containsExactly("a at (0, 0, 0) reaches z = 4.5, and crosses the shelf at 5");
    assertThat(new Scene(shelf).violations())
        .containsExactly("the plan's shelves are at [], but the bin's are fixed at [5]");
  }

  @Test
  void freeCompartmentIsNoHigherThanItsTallestItemAndTheSlack() {
    Function<String, Scene> stack =
        slack ->
            new Scene(rule("shelves", "slack=" + slack))
                .shelves(3)
                .box("tall", "1 1 3", "5 0 3")
                .box("a", "1 1 2", "0 0 3")
                .box("b", "1 1 2", "0 0 5");
    assertThat(stack.apply("1").violations()).isEmpty();
    assertThat(stack.apply("0").violations())
        .containsExactly(
            "b at (0, 0, 5) makes the load over z = 3 4 cm high, limit 3 cm by its tallest item");
  }

  @Test
  void shelvesNeedTheirRule() {
    assertThat(new Scene().shelves(5).violations())
        .singleElement()
        .asString()
        .contains("no rule gives it any");
  }

  @Test
  void itemWithoutGroupGoesWithAny() {
    Scene scene =
        new Scene(rule("separation"))
            .box("fish", "1 1 1", "0 0 0", item -> item.group("food"))
            .box("ice", "1 1 1", "1 0 0");
    assertThat(scene.violations()).isEmpty();
    assertThat(scene.box("soap", "1 1 1", "2 0 0", item -> item.group("cleaning")).violations())
        .containsExactly(
            "soap at (2, 0, 0) of group \"cleaning\" shares the bin with fish at (0, 0, 0) of group \"food\"");
  }

  @ParameterizedTest
  @CsvSource({"2 0 5,lies over", "7 1 1,and the door", "0 0 0,", "7 2 0,", "7 0 2,"})
  void laterStopMustNotBeOverOrInFront(String position, String complaint) {
    List<String> found =
        new Scene(rule("unload-order"))
            .box("early", "2 2 2", "2 0 0", item -> item.stop(1))
            .box("late", "2 2 2", position, item -> item.stop(2))
            .violations();
    assertThat(found)
        .hasSize(complaint == null ? 0 : 1)
        .allMatch(message -> message.contains(complaint));
  }
}
