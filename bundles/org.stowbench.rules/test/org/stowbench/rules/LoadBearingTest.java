package org.stowbench.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.rules.Scene.rule;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.verify.Figures;

class LoadBearingTest {
  /**
   * A plank of 8 kg lies with three quarters of its contact on the eggs, and its centre over the
   * post.
   */
  private static Scene plank(String model, int maxLoad) {
    return new Scene(rule("load-bearing", "model=" + model))
        .box("eggs", "3 2 2", "0 0 0", item -> item.maxLoad(BigDecimal.valueOf(maxLoad)))
        .box("post", "1 2 2", "4 0 0")
        .weighing("plank", "9 2 1", "0 0 2", 8);
  }

  @Test
  void contactSharesTheLoadByArea() {
    assertThat(plank("contact", 6).violations()).isEmpty();
    assertThat(plank("contact", 5).violations())
        .containsExactly("eggs at (0, 0, 0) carries 6 kg, limit 5 kg");
  }

  @Test
  void loadPassesDownThroughEveryLayer() {
    assertThat(plank("contact", 6).weighing("tin", "1 1 1", "8 0 3", 2).violations())
        .containsExactly("eggs at (0, 0, 0) carries 7.5 kg, limit 6 kg");
  }

  @Test
  void columnCountsOnlyCentresOverTheFootprintAndItsEdge() {
    assertThat(plank("column", 0).violations()).isEmpty();
    assertThat(plank("column", 0).weighing("tin", "2 2 1", "2 0 3", 1).violations())
        .containsExactly("eggs at (0, 0, 0) carries 1 kg, limit 0 kg");
  }

  @ParameterizedTest
  @ValueSource(strings = {"contact", "column"})
  void shelfStopsTheLoad(String model) {
    Scene scene =
        new Scene(rule("load-bearing", "model=" + model), rule("shelves", "heights=2"))
            .shelves(2)
            .box("eggs", "2 2 2", "0 0 0", item -> item.maxLoad(BigDecimal.ZERO))
            .weighing("anvil", "2 2 2", "0 0 2", 50);
    assertThat(scene.violations()).isEmpty();
  }

  @Test
  void figuresNameTheMostLoadedItem() {
    assertThat(plank("contact", 10).figures())
        .containsEntry(Figures.MOST_LOADED, "eggs carries 6 kg of 10 kg")
        .containsEntry(Figures.LEAST_SUPPORT, "44.44%");
  }
}
