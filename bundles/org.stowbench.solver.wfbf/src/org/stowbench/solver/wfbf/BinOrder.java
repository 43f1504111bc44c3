package org.stowbench.solver.wfbf;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;

/**
 * The bins by falling priority, and shuffled within each priority. It is drawn bin by bin, since a
 * stock can be unlimited.
 */
final class BinOrder {
  private final Random random;
  private final long[] left;
  private final Collection<List<Integer>> classes;

  BinOrder(Instance instance, Random random) {
    this.random = random;
    left = instance.bins().stream().mapToLong(instance::stock).toArray();
    classes = classes(instance);
  }

  /** Whether some bins of equal priority differ in shape, so that another order could tell. */
  static boolean isRandomisable(Instance instance) {
    return classes(instance).stream()
        .anyMatch(
            types ->
                types.stream().map(type -> instance.bins().get(type).size()).distinct().count()
                    > 1);
  }

  private static Collection<List<Integer>> classes(Instance instance) {
    Map<BigDecimal, List<Integer>> byPriority =
        new TreeMap<>(Comparator.<BigDecimal>reverseOrder());
    for (int type = 0; type < instance.bins().size(); type++) {
      Bin bin = instance.bins().get(type);
      if (instance.stock(bin) > 0) {
        byPriority
            .computeIfAbsent(bin.waste(BigDecimal.ONE), priority -> new ArrayList<>())
            .add(type);
      }
    }
    return byPriority.values();
  }

  /** The next bin's place in the instance; empty when the stock is used up. */
  OptionalInt next() {
    for (List<Integer> types : classes) {
      long draw = (long) (random.nextDouble() * types.stream().mapToLong(type -> left[type]).sum());
      for (int type : types) {
        draw -= left[type];
        if (draw < 0) {
          left[type]--;
          return OptionalInt.of(type);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Leaves out the remaining bins of a type. */
  void skip(int type) {
    left[type] = 0;
  }
}
