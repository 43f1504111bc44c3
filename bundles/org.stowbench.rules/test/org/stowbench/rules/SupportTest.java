package org.stowbench.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.rules.Scene.rule;

import org.junit.jupiter.api.Test;

class SupportTest {
  private static Scene onLedge(String position, String... parameters) {
    return new Scene(rule("support", parameters))
        .box("ledge", "4 4 2", "0 0 0")
        .box("top", "4 4 1", position);
  }

  @Test
  void areaCountsUpToAndIncludingTheLimit() {
    assertThat(onLedge("1 0 2", "minArea=0.75").violations()).isEmpty();
    assertThat(onLedge("1.000001 0 2", "minArea=0.75").violations())
        .containsExactly("top at (1.000001, 0, 2) has 74.99% of its base supported, and needs 75%");
  }

  @Test
  void anEdgeIsNoSupport() {
    assertThat(onLedge("4 0 2").violations()).containsExactly("top at (4, 0, 2) rests on nothing");
  }

  @Test
  void cornersNeedAreaUnderThem() {
    assertThat(onLedge("3 0 2", "corners=2").violations()).isEmpty();
    assertThat(onLedge("3 1 2", "corners=2").violations())
        .containsExactly("top at (3, 1, 2) has 1 of its corners supported, and needs 2");
  }

  @Test
  void centreMayBeOnTheHullButNotBeyond() {
    assertThat(onLedge("2 0 2", "centre=true").violations()).isEmpty();
    assertThat(onLedge("2.1 0 2", "centre=true").violations())
        .singleElement()
        .asString()
        .contains("would tip", "(4.1, 2, 2.5)");
  }

  @Test
  void bridgeIsSteadyOverItsGap() {
    Scene bridge =
        new Scene(rule("support", "centre=true"))
            .box("a", "1 4 2", "0 0 0")
            .box("b", "1 4 2", "7 0 0")
            .box("top", "8 4 1", "0 0 2");
    assertThat(bridge.violations()).isEmpty();
  }

  @Test
  void anOffCentreMassTipsWellSupportedBox() {
    Scene scene =
        new Scene(rule("support", "centre=true"))
            .box("ledge", "3 4 2", "0 0 0")
            .box("top", "4 4 1", "0 0 2", item -> item.centreOfMass(Scene.vector("3.5 2 0.5")));
    assertThat(scene.violations()).singleElement().asString().contains("would tip");
  }

  @Test
  void toleranceReachesDownThatFar() {
    assertThat(onLedge("0 0 2.5", "tolerance=0.5").violations()).isEmpty();
    assertThat(onLedge("0 0 2.6", "tolerance=0.5").violations()).hasSize(1);
  }

  @Test
  void supportsOverEachOtherCountOnce() {
    Scene sheets =
        new Scene(rule("support", "minArea=0.75", "tolerance=1"))
            .box("base", "2 4 3", "0 0 0")
            .box("sheet", "2 4 1", "0 0 3")
            .box("top", "4 4 1", "0 0 4");
    assertThat(sheets.violations()).singleElement().asString().contains("has 50% of its base");
  }

  @Test
  void theOverhangIsNoFloor() {
    assertThat(
            new Scene(rule("support", "minArea=0.75"))
                .overhang(2)
                .box("a", "4 4 1", "-1 0 0")
                .violations())
        .isEmpty();
    assertThat(
            new Scene(rule("support", "minArea=0.75"))
                .overhang(2)
                .box("a", "4 4 1", "-2 0 0")
                .violations())
        .hasSize(1);
  }
}
