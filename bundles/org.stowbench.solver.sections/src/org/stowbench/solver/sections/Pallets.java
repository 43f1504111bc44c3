package org.stowbench.solver.sections;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;
import org.stowbench.solver.mip.subproblem.Budget;
import org.stowbench.solver.mip.subproblem.Goal;
import org.stowbench.solver.mip.subproblem.Stepping;
import org.stowbench.solver.mip.subproblem.Stepwise;

/** Deals sections out to pallets, and builds those under the instance's rules. */
final class Pallets {
  private final Problem problem;
  private final Bin pallet;
  private final Stepping stepping;
  private final Lattice lattice;
  private final BigDecimal sheet;
  private final List<PackedBin> built = new ArrayList<>();
  private final List<Item> refused = new ArrayList<>();

  Pallets(Problem problem, Bin pallet, Stepping stepping) {
    this.problem = problem;
    this.pallet = pallet;
    this.stepping = stepping;
    lattice = Lattice.of(problem);
    sheet = problem.shelving(pallet).map(Hint.Shelving::thickness).orElse(BigDecimal.ZERO);
  }

  /** The boxes that could not stay in their sections. */
  List<Item> refused() {
    return Collections.unmodifiableList(refused);
  }

  /**
   * A plan to show while an order is still being cut: its sections so far, one pallet after
   * another. It lacks the newest, so that it is never taken for better than the finished plan.
   */
  List<PackedBin> preview(List<Section> sections) {
    List<PackedBin> plan = new ArrayList<>(built);
    List<Pile> piles = new ArrayList<>();
    for (Section section : sections.subList(0, sections.size() - 1)) {
      if (piles.isEmpty() || !piles.get(piles.size() - 1).hasRoomFor(section)) {
        piles.add(new Pile(lattice, pallet));
      }
      piles.get(piles.size() - 1).add(section);
    }
    piles.stream()
        .limit(problem.instance().stock(pallet) - (long) built.size())
        .map(Pile::packed)
        .filter(bin -> !bin.placements().isEmpty())
        .forEach(plan::add);
    return plan;
  }

  /** Puts one order's sections onto as few new pallets as the model finds, the heaviest lowest. */
  void stack(List<Section> sections, Budget budget) {
    for (List<Section> stack : deal(sections, budget)) {
      Pile pile = new Pile(lattice, pallet);
      boolean stocked = built.size() < problem.instance().stock(pallet);
      for (Section section : stack) {
        (stocked ? pile.add(section) : section.placements())
            .forEach(left -> refused.add(problem.item(left.item())));
      }
      if (!pile.packed().placements().isEmpty()) {
        built.add(pile.packed());
      }
    }
  }

  /** Each section is one box with the pallet's floor, and its sheet is part of its height. */
  private List<List<Section>> deal(List<Section> sections, Budget budget) {
    List<Item> boxes = new ArrayList<>();
    for (Section section : sections) {
      boxes.add(
          Item.builder(Integer.toString(boxes.size()), column(section.height()))
              .weight(section.weight())
              .rotation(Rotation.NONE)
              .build());
    }
    Bin.Builder column = Bin.builder(pallet.id(), column(pallet.size().z()));
    pallet.maxWeight().ifPresent(column::maxWeight);
    Stepwise packing =
        new Stepwise(
            Problem.of(
                Instance.of(Objective.MIN_COST, List.of(column.build()), boxes), problem.catalog()),
            stepping);
    packing.add(
        boxes.stream().sorted(Comparator.comparing(Item::volume).reversed()).toList(),
        Goal.CHEAP_BINS,
        budget);
    return packing.bins().stream()
        .map(
            bin ->
                bin.placements().stream()
                    .map(placed -> Integer.parseInt(placed.item()))
                    .sorted()
                    .map(sections::get)
                    .sorted(Comparator.comparing(Section::weight).reversed())
                    .toList())
        .toList();
  }

  private Vector column(BigDecimal height) {
    return new Vector(pallet.size().x(), pallet.size().y(), height.add(sheet));
  }

  /** The plan, with each refused box filled in at a place that the rules accept. */
  List<PackedBin> finish() {
    if (refused.isEmpty()) {
      return List.copyOf(built);
    }
    Stepwise packing = new Stepwise(problem.keeping(built), stepping);
    List<Item> boxes =
        refused.stream().sorted(Comparator.comparing(Item::volume).reversed()).toList();
    for (int done = 0; done < boxes.size() && !stepping.isPastGrace(); done++) {
      Budget share = stepping.budget().share(1.0 / (boxes.size() - done));
      packing.fillIn(boxes.get(done), Goal.CHEAP_BINS, share);
    }
    return packing.bins();
  }
}
