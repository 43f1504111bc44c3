package org.stowbench.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.rules.Scene.rule;

import org.junit.jupiter.api.Test;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.verify.Figures;

class MassRulesTest {
  private static final RuleSpec AXLES =
      rule("axle-load", "front.x=2", "front.max=30", "rear.x=8", "rear.max=40");

  private static Scene cube(RuleSpec rule, String position, int weight) {
    return new Scene(rule).weighing("cube", "2 2 2", position, weight);
  }

  @Test
  void boxIncludesItsFaces() {
    assertThat(cube(rule("balance-box"), "1.5 6.5 4", 1).violations()).isEmpty();
    assertThat(cube(rule("balance-box"), "1.4 4 0", 1).violations())
        .containsExactly("the centre of mass is at x = 2.4 cm, allowed 2.5 to 7.5 cm");
  }

  @Test
  void pyramidNarrowsTowardsItsApex() {
    RuleSpec pyramid = rule("balance-pyramid", "base=0.5");
    assertThat(cube(pyramid, "0 4 0", 1).violations()).isEmpty();
    assertThat(cube(pyramid, "0 4 1", 1).violations())
        .containsExactly(
            "the centre of mass is 4 cm from the apex along x, limit 3 cm at its height");
    assertThat(cube(pyramid, "4 4 5", 1).violations())
        .containsExactly("the centre of mass is at z = 6 cm, above the apex at 5 cm");
  }

  @Test
  void axlesShareTheLoadByTheLeverRule() {
    assertThat(cube(AXLES, "5 0 0", 60).violations()).isEmpty();
    assertThat(cube(AXLES, "5 0 0", 60).figures())
        .containsEntry("front-axle", "20 kg of 30 kg")
        .containsEntry("rear-axle", "40 kg of 40 kg");
    assertThat(cube(AXLES, "6 0 0", 60).violations())
        .containsExactly("the rear axle carries 50 kg, limit 40 kg");
    assertThat(cube(AXLES, "0 0 0", 6).violations())
        .containsExactly("the rear axle carries -1 kg, so it lifts");
  }

  @Test
  void weightlessLoadIsAlwaysInBalance() {
    assertThat(
            new Scene(AXLES, rule("balance-box"), rule("balance-pyramid"))
                .box("air", "1 1 1", "0 0 9")
                .violations())
        .isEmpty();
  }

  @Test
  void unbalancingIndexIsTheDistanceFromTheMiddleOfTheFloor() {
    assertThat(cube(rule("balance-box"), "2 2 0", 1).figures())
        .containsEntry(Figures.UNBALANCE, "3 cm")
        .containsEntry(Figures.CENTRE_OF_MASS, "x 3, y 3, z 1 cm");
  }
}
