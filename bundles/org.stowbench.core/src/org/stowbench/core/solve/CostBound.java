package org.stowbench.core.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;

/** The least cost of bins that could hold every item that fits. */
final class CostBound {
  private static final int MOST_CLIQUE_CANDIDATES = 300;
  private static final int MOST_GROUPS = 20;

  private CostBound() {}

  static BigDecimal of(Lattice lattice) {
    Problem problem = lattice.problem();
    Instance instance = problem.instance();
    Relaxation all = Relaxation.ofEnvelope(lattice, item -> true);
    List<Item> items = all.pieces().stream().map(Relaxation.Piece::item).toList();
    long bins = Math.max(fewestBins(problem, all), fewestBinsForGroups(lattice, items));
    Function<Bin, BigDecimal> capacity =
        bin ->
            instance.bins().size() == 1
                ? all.capacity()
                : Relaxation.ofBin(lattice, problem.binIndex(bin.id())).capacity();
    BigDecimal cost =
        new Cover(instance, capacity, total(items, Item::volume), total(items, Item::weight), bins)
            .leastCost();
    if (instance.bins().size() > 1) {
      for (Item item : items) {
        cost =
            cost.max(
                instance.bins().stream()
                    .filter(bin -> problem.fits(item, bin))
                    .map(Bin::cost)
                    .reduce(BigDecimal::min)
                    .orElseThrow());
      }
    }
    return cost;
  }

  private static BigDecimal total(List<Item> items, Function<Item, BigDecimal> amount) {
    return items.stream()
        .map(item -> amount.apply(item).multiply(BigDecimal.valueOf(item.quantity())))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static long fewestBins(Problem problem, Relaxation relaxation) {
    List<Bin> bins = problem.instance().bins();
    Optional<BigDecimal> payload =
        bins.stream().allMatch(bin -> bin.maxWeight().isPresent())
            ? bins.stream().flatMap(bin -> bin.maxWeight().stream()).reduce(BigDecimal::max)
            : Optional.empty();
    long fewest =
        Math.max(
            DualFunctions.roundUp(DualFunctions.largestVolume(relaxation, true)),
            loners(relaxation, payload));
    for (Relaxation.Piece piece : relaxation.pieces()) {
      fewest =
          Math.max(
              fewest,
              DualFunctions.roundUp(piece.item().quantity() / relaxation.mostCopies(piece)));
    }
    return Math.max(fewest, payload.map(most -> fewestByWeight(relaxation, most)).orElse(0L));
  }

  /** No more than k copies that each weigh over 1 / (k + 1) of the payload share a bin. */
  private static long fewestByWeight(Relaxation relaxation, BigDecimal payload) {
    long fewest = 0;
    long copies = 0;
    for (Item item :
        relaxation.pieces().stream()
            .map(Relaxation.Piece::item)
            .sorted(Comparator.comparing(Item::weight).reversed())
            .toList()) {
      if (item.weight().signum() > 0) {
        copies += item.quantity();
        fewest =
            Math.max(
                fewest,
                DualFunctions.roundUp(
                    copies / payload.divide(item.weight(), 0, RoundingMode.FLOOR).doubleValue()));
      }
    }
    return fewest;
  }

  /**
   * The size of a set of copies no two of which can share a bin, gathered from the largest down.
   */
  private static long loners(Relaxation relaxation, Optional<BigDecimal> payload) {
    List<Relaxation.Piece> clique = new ArrayList<>();
    long copies = 0;
    Comparator<Relaxation.Piece> largestFirst =
        Comparator.comparing((Relaxation.Piece piece) -> piece.item().volume()).reversed();
    for (Relaxation.Piece piece :
        relaxation.pieces().stream().sorted(largestFirst).limit(MOST_CLIQUE_CANDIDATES).toList()) {
      if (clique.stream().noneMatch(other -> canShare(relaxation, payload, piece, other))) {
        clique.add(piece);
        copies += canShare(relaxation, payload, piece, piece) ? 1 : piece.item().quantity();
      }
    }
    return copies;
  }

  private static boolean canShare(
      Relaxation relaxation,
      Optional<BigDecimal> payload,
      Relaxation.Piece one,
      Relaxation.Piece other) {
    if (payload.isPresent()
        && one.item().weight().add(other.item().weight()).compareTo(payload.get()) > 0) {
      return false;
    }
    for (int[] a : one.extents()) {
      for (int[] b : other.extents()) {
        if (a[0] + b[0] <= relaxation.space(0)
            || a[1] + b[1] <= relaxation.space(1)
            || a[2] + b[2] <= relaxation.space(2)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Where every bin keeps the same groups apart, each group needs bins of its own. */
  private static long fewestBinsForGroups(Lattice lattice, List<Item> items) {
    Problem problem = lattice.problem();
    List<List<Optional<String>>> keys =
        problem.instance().bins().stream()
            .map(
                bin ->
                    problem.hints(bin, Hint.Apart.class).stream()
                        .findFirst()
                        .map(apart -> items.stream().map(apart.key()).toList())
                        .orElse(List.of()))
            .distinct()
            .toList();
    if (keys.size() > 1 || keys.get(0).isEmpty()) {
      return 0;
    }
    Map<String, Set<String>> groups = new HashMap<>();
    for (int index = 0; index < items.size(); index++) {
      String id = items.get(index).id();
      keys.get(0)
          .get(index)
          .ifPresent(key -> groups.computeIfAbsent(key, unseen -> new HashSet<>()).add(id));
    }
    return groups.size() > MOST_GROUPS
        ? groups.size()
        : groups.values().stream()
            .mapToLong(
                ids ->
                    fewestBins(
                        problem, Relaxation.ofEnvelope(lattice, item -> ids.contains(item.id()))))
            .sum();
  }
}
