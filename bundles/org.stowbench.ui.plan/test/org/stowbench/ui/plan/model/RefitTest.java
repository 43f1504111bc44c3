package org.stowbench.ui.plan.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.ui.plan.model.Loads.crate;
import static org.stowbench.ui.plan.model.Loads.instance;
import static org.stowbench.ui.plan.model.Loads.pallet;
import static org.stowbench.ui.plan.model.Loads.revision;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Verdict;

class RefitTest {
  private final Plan plan =
      revision(instance(), pallet(crate(0, 0, 0), crate(0, 0, 20)), pallet(crate(0, 0, 0))).plan();

  @Test
  void surplusCopiesGoAndNewItemsAreUnplaced() {
    Item fewer = Loads.CRATE.toBuilder().quantity(2).build();
    Item added = Item.builder("tin", Vector.of(5, 5, 5)).build();
    Verdict verdict =
        Refit.of(Problem.of(instance().withItems(List.of(fewer, added)), Loads.CATALOG), plan);
    assertThat(verdict.isValid()).isTrue();
    assertThat(verdict.plan().bins()).containsExactly(plan.bins().get(0));
    assertThat(verdict.plan().unplaced()).extracting(Plan.Unplaced::item).containsExactly("tin");
  }

  @Test
  void theContentsOfAnUnknownBinAreUnplaced() {
    Instance renamed = instance().withBins(List.of(Loads.PALLET.toBuilder().id("cage").build()));
    Verdict verdict = Refit.of(Problem.of(renamed, Loads.CATALOG), plan);
    assertThat(verdict.isResolved()).isTrue();
    assertThat(verdict.plan().placed()).isZero();
  }
}
