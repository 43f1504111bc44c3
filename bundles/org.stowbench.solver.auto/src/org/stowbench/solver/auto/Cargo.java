package org.stowbench.solver.auto;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Solving;

/**
 * What is to be packed, and into what. Kinds and holds are sorted by their own features, so that
 * the order of an instance's items, bins and sides has no bearing on the search.
 */
final class Cargo {
  private static final Comparator<Lattice.Shape> SHAPE_ORDER =
      Comparator.comparingInt(Lattice.Shape::height)
          .thenComparingInt(Lattice.Shape::width)
          .thenComparingInt(Lattice.Shape::length)
          .thenComparingDouble(Lattice.Shape::massZ)
          .thenComparingDouble(Lattice.Shape::massY)
          .thenComparingDouble(Lattice.Shape::massX);

  final Problem problem;
  final Lattice lattice;
  final Objective objective;
  final List<Kind> kinds = new ArrayList<>();

  /** The kept bins in their order, and then the types of bin. */
  final List<Hold> holds = new ArrayList<>();

  final Groups groups;

  private final int[] free;
  private final int[] kindOfItem;

  Cargo(Problem problem) {
    this.problem = problem;
    lattice = Lattice.of(problem);
    objective = problem.instance().objective();
    free = problem.instance().items().stream().mapToInt(Item::quantity).toArray();
    problem
        .kept()
        .forEach(
            bin ->
                bin.placements().forEach(placement -> free[problem.itemIndex(placement.item())]--));
    kindOfItem = new int[free.length];
    alike().forEach(this::addKind);
    addHolds();
    groups = Groups.of(this);
  }

  private List<List<Integer>> alike() {
    // A rule that gives no hint is a stranger, and might tell items apart by their ids.
    boolean mayMerge =
        problem.instance().bins().stream()
            .flatMap(bin -> problem.rules(bin).stream())
            .noneMatch(active -> active.rule().hints().isEmpty());
    Map<List<Object>, List<Integer>> byKey = new LinkedHashMap<>();
    for (int index = 0; index < free.length; index++) {
      if (!lattice.shapes(index).isEmpty()) {
        byKey
            .computeIfAbsent(
                mayMerge ? features(index) : List.of(index), unseen -> new ArrayList<>())
            .add(index);
      }
    }
    record Sortable(List<Integer> items, double[] key) {}
    return byKey.values().stream()
        .map(items -> new Sortable(items, sortKey(items)))
        .sorted((one, other) -> Arrays.compare(one.key(), other.key()))
        .map(Sortable::items)
        .toList();
  }

  /** All that tells an item from another, but for its id and the order of its sides. */
  private List<Object> features(int index) {
    Item item = item(index);
    List<Object> features =
        new ArrayList<>(
            List.of(
                item.weight(),
                item.worth(),
                item.maxLoad(),
                item.group(),
                item.stop(),
                item.attributes()));
    for (Lattice.Shape shape : sortedShapes(index)) {
      Collections.addAll(features, shape.length(), shape.width(), shape.height());
      Collections.addAll(features, shape.massX(), shape.massY(), shape.massZ());
    }
    return features;
  }

  private List<Lattice.Shape> sortedShapes(int item) {
    return lattice.shapes(item).stream().sorted(SHAPE_ORDER).toList();
  }

  private double[] sortKey(List<Integer> items) {
    Item item = item(items.get(0));
    List<Lattice.Shape> shapes = sortedShapes(items.get(0));
    Lattice.Shape flattest = shapes.get(0);
    return new double[] {
      -volume(flattest),
      flattest.height(),
      flattest.width(),
      shapes.size(),
      item.weight().doubleValue(),
      item.worth().doubleValue(),
      item.maxLoad().map(BigDecimal::doubleValue).orElse(-1.0),
      item.stop().orElse(-1),
      item.group().hashCode(),
      count(items)
    };
  }

  private int count(List<Integer> items) {
    return (int)
        Math.min(Solving.MAX_PLACEMENTS, items.stream().mapToLong(item -> free[item]).sum());
  }

  private void addKind(List<Integer> items) {
    int first = items.get(0);
    Item item = item(first);
    List<Lattice.Shape> shapes = sortedShapes(first);
    double volume = volume(shapes.get(0));
    items.forEach(member -> kindOfItem[member] = kinds.size());
    kinds.add(
        new Kind(
            kinds.size(),
            items,
            count(items),
            shapes,
            volume,
            lattice.weight(first),
            item.weight().doubleValue(),
            item.maxLoad().map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY),
            objective == Objective.MAX_VALUE ? item.worth().doubleValue() : volume));
  }

  private void addHolds() {
    for (PackedBin kept : problem.kept()) {
      holds.add(new Hold(this, holds.size(), problem.bin(kept.bin()), Optional.of(kept), 1));
    }
    Comparator<Bin> largestFirst =
        Comparator.comparing(Bin::volume)
            .reversed()
            .thenComparing(Bin::cost)
            .thenComparing(bin -> bin.size().x())
            .thenComparing(bin -> bin.size().y())
            .thenComparing(Bin::id);
    for (Bin bin : problem.instance().bins().stream().sorted(largestFirst).toList()) {
      int stock =
          problem.instance().stock(bin)
              - (int) problem.kept().stream().filter(kept -> kept.bin().equals(bin.id())).count();
      if (stock > 0 && (objective != Objective.MIN_HEIGHT || problem.kept().isEmpty())) {
        holds.add(new Hold(this, holds.size(), bin, Optional.empty(), stock));
      }
    }
  }

  static double volume(Lattice.Shape shape) {
    // Sorted, so that every pose of an item rounds alike.
    int[] sides = {shape.length(), shape.width(), shape.height()};
    Arrays.sort(sides);
    return (double) sides[0] * sides[1] * sides[2];
  }

  Item item(int index) {
    return problem.instance().items().get(index);
  }

  Item item(Kind kind) {
    return item(kind.items().get(0));
  }

  Kind kindOf(String itemId) {
    return kinds.get(kindOfItem[problem.itemIndex(itemId)]);
  }

  /** A new array of each item's copies that are not kept. */
  int[] freeCopies() {
    return free.clone();
  }

  /** A new array of each kind's count. */
  int[] counts() {
    return kinds.stream().mapToInt(Kind::count).toArray();
  }

  long copies() {
    return kinds.stream().mapToLong(Kind::count).sum();
  }
}
