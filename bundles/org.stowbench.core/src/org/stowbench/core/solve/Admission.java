package org.stowbench.core.solve;

import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.core.rule.Problem;

/** What a problem must satisfy before any solver sees it. */
final class Admission {
  private Admission() {}

  static void check(Problem problem) {
    checkSize(problem);
    if (!problem.kept().isEmpty()) {
      checkKept(problem);
    }
  }

  /** A huge quantity is fine as long as the bins cannot take it all. */
  private static void checkSize(Problem problem) {
    Instance instance = problem.instance();
    if (instance.copies() <= Solving.MAX_PLACEMENTS) {
      return;
    }
    double room =
        instance.bins().stream()
            .mapToDouble(bin -> bin.room().volume().doubleValue() * instance.stock(bin))
            .sum();
    double copies = 0;
    for (Item item :
        instance.items().stream()
            .filter(problem::fits)
            .sorted(Comparator.comparing(Item::volume))
            .toList()) {
      double taken = Math.min(item.quantity(), Math.floor(room / item.volume().doubleValue()));
      copies += taken;
      room -= taken * item.volume().doubleValue();
    }
    if (copies > Solving.MAX_PLACEMENTS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "a plan for this instance could hold %,.0f copies, and the limit is %,d. Split the order, or limit the bins' count.",
              copies,
              Solving.MAX_PLACEMENTS));
    }
  }

  private static void checkKept(Problem problem) {
    Set<String> curable =
        problem.instance().bins().stream()
            .flatMap(bin -> problem.rules(bin).stream())
            .filter(active -> active.rule().isCurable())
            .map(ActiveRule::id)
            .collect(Collectors.toSet());
    Plans.judge(problem, problem.kept()).findings().stream()
        .filter(finding -> !curable.contains(finding.rule()))
        .findFirst()
        .ifPresent(
            finding -> {
              throw new InputException(
                  "the placements to keep are not valid: " + finding + ". Mend or remove them.");
            });
  }
}
