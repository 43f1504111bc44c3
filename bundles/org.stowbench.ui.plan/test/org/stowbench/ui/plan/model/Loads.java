package org.stowbench.ui.plan.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;

/** Small plans to adjust: crates of 40 x 30 x 20 in bins of 120 x 80 x 100. */
final class Loads {
  static final Catalog CATALOG = Catalog.fromClassPath();
  static final Item CRATE =
      Item.builder("crate", Vector.of(40, 30, 20)).quantity(4).weight(BigDecimal.TEN).build();
  static final Bin PALLET = Bin.builder("pallet", Vector.of(120, 80, 100)).build();
  static final RuleSpec SUPPORT =
      RuleSpec.of("support").with("minArea", Value.of(new BigDecimal("0.75")));

  private Loads() {}

  static Instance instance(RuleSpec... rules) {
    return Instance.of(Objective.MIN_COST, List.of(PALLET), List.of(CRATE))
        .withRules(List.of(rules));
  }

  static Placement crate(long x, long y, long z) {
    return new Placement("crate", Vector.of(x, y, z), Pose.UNTURNED);
  }

  static PackedBin pallet(Placement... boxes) {
    return new PackedBin("pallet", List.of(), List.of(boxes));
  }

  static Revision revision(Instance instance, PackedBin... bins) {
    return Revision.of(Plans.judge(Problem.of(instance, CATALOG), List.of(bins)));
  }

  static Selection select(int bin, Placement... boxes) {
    return new Selection(bin, Set.of(boxes));
  }
}
