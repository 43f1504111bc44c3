package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stowbench.core.model.Objective;

/**
 * A cargo's kinds by the group that they must stay within, so that a {@link Sequence} can pack one
 * group after another. Where the bins should choose among the groups, all kinds count as mixers.
 *
 * @param apart the groups, the bulkiest first, since they have the least choice of bins
 * @param mixers the kinds that go with any group
 */
record Groups(List<List<Kind>> apart, List<Kind> mixers) {
  static Groups of(Cargo cargo) {
    Map<Integer, List<Kind>> byGroup = new TreeMap<>();
    for (Kind kind : cargo.kinds) {
      int[] numbers = cargo.holds.stream().mapToInt(hold -> hold.group(kind)).distinct().toArray();
      if (cargo.objective != Objective.MIN_COST || numbers.length != 1) {
        return new Groups(List.of(), cargo.kinds);
      }
      byGroup.computeIfAbsent(numbers[0], unseen -> new ArrayList<>()).add(kind);
    }
    List<Kind> mixers = byGroup.getOrDefault(Hold.NONE, List.of());
    byGroup.remove(Hold.NONE);
    return new Groups(
        byGroup.values().stream()
            .sorted(Comparator.comparingDouble(kinds -> -volume(kinds)))
            .toList(),
        mixers);
  }

  private static double volume(List<Kind> kinds) {
    return kinds.stream().mapToDouble(kind -> kind.count() * kind.volume()).sum();
  }
}
