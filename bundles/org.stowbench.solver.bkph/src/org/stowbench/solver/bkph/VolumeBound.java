package org.stowbench.solver.bkph;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;

/**
 * The paper's UB1D: the most profit that fits the bins by volume alone, whatever the shapes. Where
 * the search for it is too long, the fractional knapsack stands in, which is slightly greater.
 */
final class VolumeBound {
  private static final int MOST_COPIES = 1000;
  private static final long MOST_NODES = 1 << 23;

  private final double[] profits;
  private final double[] volumes;
  private double best;
  private long nodes;

  record Result(double profit, boolean exact) {}

  private VolumeBound(List<Item> densestFirst) {
    List<Item> copies =
        densestFirst.stream()
            .flatMap(item -> Collections.nCopies(item.quantity(), item).stream())
            .toList();
    profits = copies.stream().mapToDouble(item -> item.worth().doubleValue()).toArray();
    volumes = copies.stream().mapToDouble(item -> item.volume().doubleValue()).toArray();
  }

  static Result of(Instance instance) {
    double room =
        instance.bins().stream()
            .mapToDouble(bin -> bin.room().volume().doubleValue() * instance.stock(bin))
            .sum();
    List<Item> densestFirst =
        instance.items().stream()
            .sorted(
                Comparator.comparingDouble(
                    item -> -item.worth().doubleValue() / item.volume().doubleValue()))
            .toList();
    if (instance.copies() <= MOST_COPIES) {
      VolumeBound search = new VolumeBound(densestFirst);
      search.branch(0, room, 0);
      if (search.nodes < MOST_NODES) {
        return new Result(search.best, true);
      }
    }
    double profit = 0;
    for (Item item : densestFirst) {
      double taken = Math.max(0, Math.min(item.quantity(), room / item.volume().doubleValue()));
      profit += taken * item.worth().doubleValue();
      room -= taken * item.volume().doubleValue();
    }
    return new Result(profit, false);
  }

  private void branch(int next, double room, double profit) {
    best = Math.max(best, profit);
    if (++nodes >= MOST_NODES
        || next == profits.length
        || profit + room * profits[next] / volumes[next] <= best) {
      return;
    }
    if (volumes[next] <= room) {
      branch(next + 1, room - volumes[next], profit + profits[next]);
    }
    branch(next + 1, room, profit);
  }
}
