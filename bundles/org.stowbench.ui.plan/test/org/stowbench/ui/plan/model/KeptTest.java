package org.stowbench.ui.plan.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.ui.plan.model.Loads.SUPPORT;
import static org.stowbench.ui.plan.model.Loads.crate;
import static org.stowbench.ui.plan.model.Loads.instance;
import static org.stowbench.ui.plan.model.Loads.pallet;
import static org.stowbench.ui.plan.model.Loads.revision;
import static org.stowbench.ui.plan.model.Loads.select;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;

class KeptTest {
  @Test
  void aLockedBoxKeepsAllThatItRestsOnAndItsBinComesFirst() {
    Revision revision =
        revision(
            instance(SUPPORT).withItems(List.of(Loads.CRATE.toBuilder().quantity(6).build())),
            pallet(crate(0, 0, 0)),
            pallet(
                crate(0, 0, 0),
                crate(40, 0, 0),
                crate(80, 0, 0),
                crate(20, 0, 20),
                crate(20, 0, 40)));
    Kept kept = Kept.of(new Adjustment(revision, select(1, crate(20, 0, 40))).lock().revision());
    assertThat(kept.bins())
        .containsExactly(
            pallet(crate(0, 0, 0), crate(40, 0, 0), crate(20, 0, 20), crate(20, 0, 40)));
    assertThat(kept.supports()).isEqualTo(3);
    assertThat(kept.locks().byBin()).isEqualTo(Map.of(0, Set.of(crate(20, 0, 40))));
  }

  @Test
  void aStackBetweenFreeShelvesKeepsTheTallBoxThatAllowsIt() {
    Item tall = Item.builder("tall", Vector.of(10, 10, 45)).build();
    Placement post = new Placement("tall", Vector.of(50, 0, 0), Pose.UNTURNED);
    Revision revision =
        revision(
            instance(RuleSpec.of("shelves")).withItems(List.of(Loads.CRATE, tall)),
            new PackedBin(
                "pallet",
                List.of(BigDecimal.valueOf(45)),
                List.of(crate(0, 0, 0), post, crate(0, 0, 20), crate(0, 0, 45))));
    Kept kept = Kept.of(new Adjustment(revision, select(0, crate(0, 0, 20))).lock().revision());
    assertThat(kept.bins()).containsExactly(pallet(crate(0, 0, 0), post, crate(0, 0, 20)));
    assertThat(Plans.judge(revision.problem(), kept.bins()).isValid()).isTrue();
  }

  @Test
  void aPlanAroundWhatIsKeptAnswersTheWholeProblem() {
    List<PackedBin> bins =
        List.of(pallet(crate(0, 0, 0), crate(40, 0, 0)), pallet(crate(0, 0, 0), crate(40, 0, 0)));
    Problem problem = Problem.of(instance(), Loads.CATALOG).keeping(bins);
    Revision whole = new Kept(bins, Locks.NONE).completedBy(Plans.judge(problem, bins));
    assertThat(whole.verdict().isValid()).isTrue();
    assertThat(whole.plan().bins()).isEqualTo(bins);
    assertThat(whole.problem().kept()).isEmpty();
  }
}
