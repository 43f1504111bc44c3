package org.stowbench.solver.sections;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.solver.mip.subproblem.Budget;
import org.stowbench.solver.mip.subproblem.Goal;
import org.stowbench.solver.mip.subproblem.Stepping;
import org.stowbench.solver.mip.subproblem.Stepwise;

/**
 * Cuts an order into sections, each packed by the reduced model: geometry and weight limit alone.
 */
final class Cutter {
  private final Problem problem;
  private final Bin pallet;
  private final Stepping stepping;
  private final Comparator<Item> selection;
  private final BigDecimal plasticity;
  private final BigDecimal floorArea;
  private final List<RuleSpec> grids;

  /**
   * A cutter that takes the heaviest boxes first, or else the tallest.
   *
   * @param plasticity by how much a section may be higher than its tallest box
   */
  Cutter(Problem problem, Bin pallet, Stepping stepping, boolean byHeight, BigDecimal plasticity) {
    this.problem = problem;
    this.pallet = pallet;
    this.stepping = stepping;
    Comparator<Item> heaviest = Comparator.comparing(Item::weight).reversed();
    selection =
        byHeight
            ? Comparator.comparing(Cutter::height).reversed().thenComparing(heaviest)
            : heaviest;
    Lattice lattice = Lattice.of(problem);
    this.plasticity =
        plasticity
            .min(pallet.size().z())
            .setScale(Math.max(0, lattice.length(1).scale()), RoundingMode.FLOOR);
    floorArea = pallet.room().x().multiply(pallet.room().y());
    // A box off the grid could stand nowhere, so grids are the one rule that a section knows.
    grids =
        problem.rules(pallet).stream()
            .filter(active -> active.rule().hints().stream().anyMatch(Hint.Grid.class::isInstance))
            .map(active -> new RuleSpec(active.id(), active.settings().values(), Optional.empty()))
            .toList();
  }

  /** The sections, in the order of selection. {@code progress} gets those so far after each. */
  List<Section> cut(List<Item> order, Budget budget, Consumer<List<Section>> progress) {
    List<Item> list =
        new ArrayList<>(order.stream().map(this::standing).sorted(selection).toList());
    List<Section> sections = new ArrayList<>();
    while (!list.isEmpty() && !stepping.isPastGrace()) {
      List<Item> set = select(list);
      Load load =
          pack(
              set,
              list,
              budget.share(Math.min(1, area(set).doubleValue() / area(list).doubleValue())));
      if (load.boxes().isEmpty()) {
        list.remove(0);
        continue;
      }
      load.boxes().forEach(box -> list.remove(box.item()));
      sections.add(Section.of(load));
      progress.accept(sections);
    }
    return sections;
  }

  /** The box with one side vertical: its height, unless it may not or cannot stand so. */
  private Item standing(Item item) {
    if (item.rotation().equals(Rotation.NONE) || item.rotation().equals(Rotation.UPRIGHT)) {
      return item;
    }
    return Stream.of(Side.HEIGHT, Side.WIDTH, Side.LENGTH)
        .filter(item.rotation().verticalSides()::contains)
        .map(side -> item.toBuilder().rotation(Rotation.standingOn(List.of(side))).build())
        .filter(problem::fits)
        .findFirst()
        .orElse(item);
  }

  private static BigDecimal height(Item box) {
    return box.size().along(box.rotation().verticalSides().get(0).unturned());
  }

  private static BigDecimal area(List<Item> boxes) {
    return boxes.stream().map(Cutter::area).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static BigDecimal area(Item box) {
    return box.volume().divide(height(box));
  }

  private BigDecimal sectionHeight(List<Item> set) {
    return set.stream()
        .map(Cutter::height)
        .reduce(BigDecimal.ZERO, BigDecimal::max)
        .add(plasticity)
        .min(pallet.size().z());
  }

  /**
   * The head of the list that covers the floor; or, if two of its boxes stack, that fills the
   * section.
   */
  List<Item> select(List<Item> list) {
    List<Item> set = head(list, Cutter::area, floorArea);
    BigDecimal height = sectionHeight(set);
    List<BigDecimal> heights = set.stream().map(Cutter::height).sorted().toList();
    if (heights.size() < 2 || heights.get(0).add(heights.get(1)).compareTo(height) > 0) {
      return set;
    }
    return head(
        list.stream().filter(box -> height(box).compareTo(height) <= 0).toList(),
        Item::volume,
        floorArea.multiply(height));
  }

  private static List<Item> head(
      List<Item> list, Function<Item, BigDecimal> measure, BigDecimal target) {
    int count = 1;
    BigDecimal sum = measure.apply(list.get(0));
    for (; count < list.size(); count++) {
      sum = sum.add(measure.apply(list.get(count)));
      if (sum.compareTo(target) > 0) {
        break;
      }
    }
    return List.copyOf(list.subList(0, count));
  }

  /** Packs the set by the model, and then tries the rest of the list in what room is left. */
  private Load pack(List<Item> set, List<Item> list, Budget budget) {
    Bin section =
        pallet.toBuilder()
            .size(new Vector(pallet.size().x(), pallet.size().y(), sectionHeight(set)))
            .count(1)
            .build();
    Problem reduced =
        Problem.of(
            Instance.of(Objective.MIN_COST, List.of(section), list.stream().distinct().toList())
                .withRules(grids),
            problem.catalog());
    Stepwise packing = new Stepwise(reduced, stepping);
    packing.add(set, Goal.MOST_VOLUME, budget);
    List<Item> rest = new ArrayList<>(list);
    packing
        .bins()
        .forEach(
            bin -> bin.placements().forEach(placed -> rest.remove(reduced.item(placed.item()))));
    Set<String> refused = new HashSet<>();
    for (Item box : rest) {
      if (!refused.contains(box.id()) && !packing.fillIn(box, Goal.MOST_VOLUME, budget)) {
        refused.add(box.id());
      }
    }
    return reduced.load(
        packing.bins().stream()
            .findFirst()
            .orElse(new PackedBin(section.id(), List.of(), List.of())));
  }
}
