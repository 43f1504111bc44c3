package org.stowbench.solver.mip;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Verifier;

/**
 * The best plan with whole positions, or halves along one axis, by trying all. Only the verifier
 * judges.
 */
final class BruteForce {
  private final Problem problem;
  private final Verifier verifier;
  private final Optional<Axis> halved;
  private final List<Item> copies;
  private final Map<List<Object>, Optional<PackedBin>> loads = new HashMap<>();

  /** A placement with its faces in half steps. */
  private record Spot(Placement placement, int[] low, int[] high) {
    boolean meets(Spot other) {
      return IntStream.range(0, 3)
          .allMatch(axis -> low[axis] < other.high[axis] && other.low[axis] < high[axis]);
    }
  }

  BruteForce(Problem problem, Optional<Axis> halved) {
    this.problem = problem;
    this.halved = halved;
    verifier = new Verifier(problem);
    copies =
        problem.instance().items().stream()
            .flatMap(item -> Collections.nCopies(item.quantity(), item).stream())
            .toList();
  }

  /** Better plans come first. */
  static Comparator<List<PackedBin>> order(Problem problem) {
    Objective objective = problem.instance().objective();
    Comparator<List<PackedBin>> byVolume =
        Comparator.comparing(
            plan ->
                objective.placesAll()
                    ? Tally.of(problem, plan).placedVolume().negate()
                    : BigDecimal.ZERO);
    return byVolume.thenComparing(
        plan ->
            Tally.of(problem, plan)
                .objective()
                .multiply(BigDecimal.valueOf(objective == Objective.MAX_VALUE ? -1 : 1)));
  }

  List<PackedBin> best() {
    return best((1 << copies.size()) - 1, List.of());
  }

  /** Gives the first copy that is left to no bin, or with some others to a new one. */
  private List<PackedBin> best(int left, List<PackedBin> plan) {
    if (left == 0) {
      return plan;
    }
    int first = Integer.lowestOneBit(left);
    List<List<PackedBin>> options = new ArrayList<>(List.of(best(left - first, plan)));
    for (Bin bin : problem.instance().bins()) {
      boolean stocked =
          Tally.of(problem, plan).used(bin) < problem.instance().stock(bin)
              && (plan.isEmpty() || problem.instance().objective() != Objective.MIN_HEIGHT);
      for (int subset = left; stocked && subset > 0; subset = (subset - 1) & left) {
        int taken = subset;
        if ((taken & first) != 0) {
          loads
              .computeIfAbsent(List.of(bin, taken), unseen -> lowest(bin, taken))
              .ifPresent(
                  load ->
                      options.add(
                          best(
                              left - taken,
                              Stream.concat(plan.stream(), Stream.of(load)).toList())));
        }
      }
    }
    return Collections.min(options, order(problem));
  }

  private Optional<PackedBin> lowest(Bin bin, int subset) {
    List<List<Spot>> spots =
        IntStream.range(0, copies.size())
            .filter(copy -> (subset >> copy & 1) == 1)
            .mapToObj(copy -> spots(bin, copies.get(copy)))
            .toList();
    int ceiling = halves(bin.size().z());
    Optional<PackedBin> lowest = Optional.empty();
    for (Optional<PackedBin> next = extend(bin, spots, new ArrayList<>(), ceiling);
        next.isPresent(); ) {
      lowest = next;
      ceiling = halves(problem.load(next.get()).height()) - 1;
      next =
          problem.instance().objective() == Objective.MIN_HEIGHT
              ? extend(bin, spots, new ArrayList<>(), ceiling)
              : Optional.empty();
    }
    return lowest;
  }

  private List<Spot> spots(Bin bin, Item item) {
    List<Spot> spots = new ArrayList<>();
    for (Pose pose : item.poses()) {
      Vector extent = item.extent(pose);
      for (int z : starts(bin, extent, Axis.Z)) {
        for (int x : starts(bin, extent, Axis.X)) {
          for (int y : starts(bin, extent, Axis.Y)) {
            int[] low = {x, y, z};
            int[] high =
                Axis.ALL.stream()
                    .mapToInt(axis -> low[axis.ordinal()] + halves(extent.along(axis)))
                    .toArray();
            spots.add(
                new Spot(
                    new Placement(
                        item.id(),
                        Vector.of(axis -> Decimals.half(BigDecimal.valueOf(low[axis.ordinal()]))),
                        pose),
                    low,
                    high));
          }
        }
      }
    }
    return spots;
  }

  private int[] starts(Bin bin, Vector extent, Axis axis) {
    int overhang = halves(bin.overhang().along(axis));
    int last = halves(bin.size().along(axis).subtract(extent.along(axis))) + overhang;
    return IntStream.rangeClosed(-overhang, last)
        .filter(start -> start % 2 == 0 || halved.equals(Optional.of(axis)))
        .toArray();
  }

  private static int halves(BigDecimal length) {
    return length.add(length).intValueExact();
  }

  private Optional<PackedBin> extend(
      Bin bin, List<List<Spot>> spots, List<Spot> chosen, int ceiling) {
    if (chosen.size() == spots.size()) {
      List<Placement> placements =
          chosen.stream()
              .sorted(Comparator.comparingInt(spot -> spot.low()[2]))
              .map(Spot::placement)
              .toList();
      return shelvings(bin, placements).stream()
          .map(shelves -> new PackedBin(bin.id(), shelves, placements))
          .filter(load -> verifier.check(problem.load(load), 0).isEmpty())
          .findFirst();
    }
    for (Spot spot : spots.get(chosen.size())) {
      if (spot.high()[2] <= ceiling && chosen.stream().noneMatch(spot::meets)) {
        chosen.add(spot);
        Optional<PackedBin> found = extend(bin, spots, chosen, ceiling);
        chosen.remove(chosen.size() - 1);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private List<List<BigDecimal>> shelvings(Bin bin, List<Placement> placements) {
    if (problem.shelving(bin).filter(shelving -> shelving.heights().isEmpty()).isEmpty()) {
      return List.of(problem.fixedShelves(bin));
    }
    int highest = placements.get(placements.size() - 1).position().z().intValue();
    return IntStream.range(0, 1 << highest)
        .mapToObj(
            set ->
                IntStream.range(0, highest)
                    .filter(bit -> (set >> bit & 1) == 1)
                    .mapToObj(bit -> BigDecimal.valueOf(bit + 1))
                    .toList())
        .toList();
  }
}
