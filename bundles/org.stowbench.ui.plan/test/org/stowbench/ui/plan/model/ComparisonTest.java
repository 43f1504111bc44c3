package org.stowbench.ui.plan.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.ui.plan.model.Loads.SUPPORT;
import static org.stowbench.ui.plan.model.Loads.crate;
import static org.stowbench.ui.plan.model.Loads.instance;
import static org.stowbench.ui.plan.model.Loads.pallet;
import static org.stowbench.ui.plan.model.Loads.revision;

import org.junit.jupiter.api.Test;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.verify.Verdict;

class ComparisonTest {
  private static final PackedBin PAIR = pallet(crate(0, 0, 0), crate(0, 0, 20));
  private final Verdict twoBins = revision(instance(SUPPORT), PAIR, PAIR).verdict();

  private String against(Instance instance, PackedBin... bins) {
    return Comparison.of(twoBins, revision(instance, bins).verdict()).conclusion();
  }

  @Test
  void theCheaperPlanWinsAndTheRowsGiveTheDifference() {
    PackedBin all = pallet(crate(0, 0, 0), crate(0, 0, 20), crate(0, 0, 40), crate(0, 0, 60));
    Comparison comparison = Comparison.of(twoBins, revision(instance(SUPPORT), all).verdict());
    assertThat(comparison.conclusion()).isEqualTo("The right plan is better: it costs less.");
    assertThat(comparison.rows())
        .contains(
            new Comparison.Row("Cost", "2", "1", "−1"),
            new Comparison.Row("Fill", "5%", "10%", "+5%"),
            new Comparison.Row("Weight", "40", "40", ""));
  }

  @Test
  void aCheaperPlanLosesIfItIsPartialOrNotValid() {
    assertThat(against(instance(SUPPORT), PAIR))
        .isEqualTo("The left plan is better: it places more.");
    assertThat(against(instance(SUPPORT), pallet(crate(0, 0, 50))))
        .isEqualTo("The left plan is better: the other is not valid.");
  }

  @Test
  void noWinnerIsNamedAmongEqualsOrAcrossInstances() {
    assertThat(against(instance(SUPPORT), PAIR, PAIR)).isEqualTo("The plans are the same.");
    assertThat(against(instance(), PAIR, PAIR)).isEqualTo("The plans answer different instances.");
  }
}
