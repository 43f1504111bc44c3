package org.stowbench.core.solve;

import java.math.BigDecimal;
import java.util.List;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Objective;

/** How good a plan is. The terms are compared in turn, and less is better. */
record Score(List<BigDecimal> terms) {
  static Score of(Objective objective, Tally tally) {
    BigDecimal volume = tally.placedVolume().negate();
    BigDecimal emptiest = tally.volumes().stream().reduce(BigDecimal::min).orElse(BigDecimal.ZERO);
    BigDecimal heights = tally.heights().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    return new Score(
        switch (objective) {
          case MIN_COST ->
              List.of(
                  volume, tally.objective(), tally.binVolume(), emptiest, heights, tally.lengths());
          case MAX_VALUE ->
              List.of(tally.objective().negate(), volume, tally.cost(), heights, tally.lengths());
          case MIN_HEIGHT -> List.of(volume, tally.objective());
          case MIN_WASTE -> List.of(tally.objective(), volume, heights, tally.lengths());
        });
  }

  /** Negative if this is the better one. */
  int compare(Score other) {
    for (int i = 0; i < terms.size(); i++) {
      int order = terms.get(i).compareTo(other.terms.get(i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}
