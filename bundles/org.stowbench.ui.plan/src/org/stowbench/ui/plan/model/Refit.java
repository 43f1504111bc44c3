package org.stowbench.ui.plan.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.verify.Verdict;

/** Carries a plan over to an instance that is not the one that it was made for. */
public final class Refit {
  private Refit() {}

  /**
   * Keeps every box where it is, but for those that the instance no longer has: unknown items,
   * surplus copies, and the contents of unknown or surplus bins. The claims are worked out afresh.
   */
  public static Verdict of(Problem problem, Plan plan) {
    Instance instance = problem.instance();
    int[] copies = instance.items().stream().mapToInt(Item::quantity).toArray();
    int[] stock = instance.bins().stream().mapToInt(instance::stock).toArray();
    List<PackedBin> bins = new ArrayList<>();
    for (PackedBin packed : plan.bins()) {
      int type = problem.binIndex(packed.bin());
      if (type < 0 || stock[type] == 0) {
        continue;
      }
      List<Placement> boxes = new ArrayList<>();
      for (Placement box : packed.placements()) {
        int item = problem.itemIndex(box.item());
        if (item >= 0 && copies[item] > 0) {
          copies[item]--;
          boxes.add(box);
        }
      }
      if (!boxes.isEmpty()) {
        stock[type]--;
        List<BigDecimal> shelves =
            problem
                .shelving(instance.bins().get(type))
                .map(shelving -> shelving.heights().orElse(packed.shelves()))
                .orElse(List.of());
        bins.add(new PackedBin(packed.bin(), shelves, boxes));
      }
    }
    return Plans.judge(problem, bins);
  }
}
