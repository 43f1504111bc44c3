package org.stowbench.core.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;

/**
 * Says why an item is not in a plan, whichever solver made it. It tries the item at the free
 * corners of the plan's bins, and sees what refuses it there.
 */
final class Reasons {
  static final String NO_ROOM = "no room was found";

  /** The effort for one plan, counted in boxes looked at. */
  private static final long EFFORT = 8_000_000;

  /** A full check of a load costs about this many times what a look at its boxes does. */
  private static final int CHECK_COST = 40;

  private final Problem problem;
  private final List<PackedBin> bins;
  private final long effortPerItem;
  private final Map<PackedBin, Draft> drafts = new IdentityHashMap<>();
  private @Nullable Lattice lattice;
  private long effortLeft;
  private long draftEffortLeft = EFFORT / 4;

  Reasons(Problem problem, List<PackedBin> bins, Tally tally) {
    this.problem = problem;
    this.bins = new ArrayList<>();
    for (Bin bin : problem.instance().bins()) {
      if (tally.used(bin) < problem.instance().stock(bin)
          && (bins.isEmpty() || problem.instance().objective() != Objective.MIN_HEIGHT)) {
        this.bins.add(new PackedBin(bin.id(), problem.fixedShelves(bin), List.of()));
      }
    }
    for (int index = bins.size() - 1; index >= 0; index--) {
      this.bins.add(bins.get(index));
    }
    long lacking =
        problem.instance().items().stream()
            .filter(item -> tally.placed(item) < item.quantity())
            .count();
    effortPerItem = EFFORT / Math.max(1, lacking);
  }

  /** The reason, if the item passes no bin's size, payload and fixed shelves. */
  static Optional<String> neverFits(Problem problem, Item item) {
    if (problem.fits(item)) {
      return Optional.empty();
    }
    Instance instance = problem.instance();
    List<Bin> stocked = instance.bins().stream().filter(bin -> instance.stock(bin) > 0).toList();
    List<Bin> large =
        stocked.stream()
            .filter(
                bin -> item.poses().stream().anyMatch(pose -> item.extent(pose).within(bin.room())))
            .toList();
    String why;
    if (stocked.isEmpty()) {
      why = "no bin is in stock";
    } else if (large.isEmpty()) {
      why =
          "it is "
              + (item.size().sizeText() + " " + instance.units().length()).strip()
              + " with rotation "
              + item.rotation()
              + ", which is too large for every bin";
    } else {
      why =
          large.stream()
              .filter(bin -> item.weight().compareTo(bin.maxWeight().orElse(item.weight())) <= 0)
              .findFirst()
              .map(
                  bin ->
                      "under the rule "
                          + shelvingRule(problem, bin)
                          + " it is too tall for every compartment")
              .orElse(
                  "it weighs "
                      + instance.units().weightText(item.weight())
                      + ", more than the maxWeight of every bin that is large enough");
    }
    return Optional.of("it can never fit: " + why);
  }

  private static String shelvingRule(Problem problem, Bin bin) {
    return rulesHinting(problem, bin, Hint.Shelving.class).findFirst().orElseThrow();
  }

  private static Stream<String> rulesHinting(Problem problem, Bin bin, Class<? extends Hint> type) {
    return problem.rules(bin).stream()
        .filter(active -> active.rule().hints().stream().anyMatch(type::isInstance))
        .map(ActiveRule::id);
  }

  /** The reason for an item that fits some bin. */
  String of(Item item) {
    Set<String> refusals = new LinkedHashSet<>();
    Set<String> resting = new HashSet<>();
    effortLeft = effortPerItem;
    for (int index = 0; index < bins.size() && effortLeft > 0; index++) {
      PackedBin packed = bins.get(index);
      Bin bin = problem.bin(packed.bin());
      // A new draft costs as much as a check of its load, and a look at every item.
      long draftCost =
          drafts.containsKey(packed)
              ? 0
              : (long) CHECK_COST * packed.placements().size() + problem.instance().items().size();
      effortLeft -= CHECK_COST;
      if (draftCost < draftEffortLeft && problem.fits(item, bin)) {
        draftEffortLeft -= draftCost;
        rulesHinting(problem, bin, Hint.Resting.class).forEach(resting::add);
        if (hasPlace(
            drafts.computeIfAbsent(packed, one -> Draft.of(lattice(), one)),
            problem.itemIndex(item.id()),
            refusals)) {
          return NO_ROOM + " before the search ended";
        }
      }
    }
    refusals.remove(Draft.NO_ROOM);
    // Most free corners are in the air, so any other refusal says more than a lack of support.
    return refusals.stream()
        .min(Comparator.comparing(resting::contains))
        .map(
            refusal ->
                refusal.equals(Draft.TOO_HEAVY)
                    ? NO_ROOM + " within the bins' maxWeight"
                    : NO_ROOM + " that the rule " + refusal + " allows")
        .orElse(NO_ROOM);
  }

  private Lattice lattice() {
    Lattice known = lattice;
    if (known == null) {
      known = Lattice.of(problem.keeping(bins));
      lattice = known;
    }
    return known;
  }

  private boolean hasPlace(Draft draft, int item, Set<String> refusals) {
    int size = draft.size();
    int step =
        problem.hints(draft.bin(), Hint.Grid.class).stream()
            .mapToInt(grid -> draft.lattice().steps(grid.step()))
            .max()
            .orElse(1);
    for (int[] corner : freeCorners(draft)) {
      for (Lattice.Shape shape : draft.lattice().shapes(item)) {
        if (draft.add(
            shape,
            -Math.floorDiv(-corner[0], step) * step,
            -Math.floorDiv(-corner[1], step) * step,
            corner[2])) {
          boolean finished = draft.isFinished();
          draft.truncate(size);
          if (finished) {
            return true;
          }
        }
        refusals.add(draft.refusal());
        effortLeft -= (size + 1L) * (draft.refusal().equals(Draft.NO_ROOM) ? 1 : CHECK_COST);
        if (effortLeft <= 0) {
          return false;
        }
      }
    }
    return false;
  }

  private static List<int[]> freeCorners(Draft draft) {
    List<int[]> corners = new ArrayList<>();
    corners.add(new int[] {0, 0, 0});
    for (int box = draft.size() - 1; box >= 0; box--) {
      corners.add(new int[] {draft.minX(box), draft.minY(box), draft.maxZ(box)});
      corners.add(new int[] {draft.maxX(box), draft.minY(box), draft.minZ(box)});
      corners.add(new int[] {draft.minX(box), draft.maxY(box), draft.minZ(box)});
    }
    return corners;
  }
}
