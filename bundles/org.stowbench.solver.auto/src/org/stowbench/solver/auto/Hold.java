package org.stowbench.solver.auto;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.rule.Rule;

/** A type of bin, or one kept bin, with what its rules' hints say in the lattice's steps. */
final class Hold {
  /** The group or the rank of what has none. */
  static final int NONE = -1;

  final Cargo cargo;
  final int index;
  final Bin bin;
  final int binIndex;
  final Optional<PackedBin> kept;
  final int stock;
  final Lattice.Room room;

  /** The space for items, overhang included, as least x, y, z and greatest x, y, z. */
  final int[] bounds;

  /** The least extent of any kind along each axis; a smaller gap is of no use. */
  final int[] leastSide = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};

  final double cost;

  /** What a unit of worth counts in this hold: its priority under min-waste, and otherwise 1. */
  final double priority;

  final boolean hasRules;

  /** Whether some rule gives no hints, so that only trying tells what it wants. */
  final boolean hasStranger;

  final boolean hasCurable;
  final boolean hasCurableStranger;
  final boolean needsSupport;
  final double minArea;
  final int corners;
  final int tolerance;
  final boolean hasGrid;
  final int grid;
  final boolean bearsLoad;
  final boolean hasShelves;
  final boolean hasFreeShelves;
  final int shelfThickness;
  final int shelfSlack;
  final Balance balance;
  final Layers layers = new Layers(this);

  /** The number of distinct ranks in the order of unloading. */
  final int rankCount;

  private final int[] ranks;
  private final int[] groups;

  Hold(Cargo cargo, int index, Bin bin, Optional<PackedBin> kept, int stock) {
    Problem problem = cargo.problem;
    Lattice lattice = cargo.lattice;
    this.cargo = cargo;
    this.index = index;
    this.bin = bin;
    this.kept = kept;
    this.stock = stock;
    binIndex = problem.binIndex(bin.id());
    room = lattice.room(binIndex);
    bounds =
        new int[] {
          -room.overhangX(),
          -room.overhangY(),
          0,
          room.length() + room.overhangX(),
          room.width() + room.overhangY(),
          room.height()
        };
    cargo.kinds.forEach(kind -> kind.shapes().forEach(this::noteSides));
    cost = bin.cost().doubleValue();
    priority = cargo.objective == Objective.MIN_WASTE ? bin.waste(BigDecimal.ONE).doubleValue() : 1;

    List<Rule> rules = problem.rules(bin).stream().map(ActiveRule::rule).toList();
    hasRules = !rules.isEmpty();
    hasStranger = rules.stream().anyMatch(rule -> rule.hints().isEmpty());
    hasCurable = rules.stream().anyMatch(Rule::isCurable);
    hasCurableStranger =
        rules.stream()
            .anyMatch(
                rule ->
                    rule.isCurable()
                        && rule.hints().stream().noneMatch(Hint.MassLimit.class::isInstance));
    List<Hint.Resting> resting = problem.hints(bin, Hint.Resting.class);
    needsSupport = !resting.isEmpty();
    minArea = resting.stream().mapToDouble(hint -> hint.minArea().doubleValue()).max().orElse(0);
    corners = resting.stream().mapToInt(Hint.Resting::corners).max().orElse(0);
    tolerance = lattice.steps(problem.tolerance(bin));
    hasGrid = !problem.hints(bin, Hint.Grid.class).isEmpty();
    grid =
        problem.hints(bin, Hint.Grid.class).stream()
            .map(hint -> BigInteger.valueOf(lattice.steps(hint.step())))
            .reduce(BigInteger.ONE, (one, other) -> one.multiply(other).divide(one.gcd(other)))
            .min(BigInteger.valueOf(Lattice.MAX_STEPS))
            .intValue();
    bearsLoad =
        !problem.hints(bin, Hint.Bearing.class).isEmpty()
            && cargo.kinds.stream().anyMatch(kind -> Double.isFinite(kind.maxLoad()));
    Optional<Hint.Shelving> shelving = problem.shelving(bin);
    hasShelves = shelving.isPresent();
    hasFreeShelves = shelving.filter(hint -> hint.heights().isEmpty()).isPresent();
    shelfThickness = lattice.steps(shelving.map(Hint.Shelving::thickness).orElse(BigDecimal.ZERO));
    shelfSlack = lattice.steps(shelving.map(Hint.Shelving::slack).orElse(BigDecimal.ZERO));
    Optional<Hint.Unloading> unloading =
        problem.hints(bin, Hint.Unloading.class).stream().findFirst();
    ranks =
        numbered(
            item ->
                unloading.flatMap(hint -> hint.rank().apply(item).stream().boxed().findFirst()));
    rankCount = Arrays.stream(ranks).max().orElse(NONE) + 1;
    Optional<Hint.Apart> apart = problem.hints(bin, Hint.Apart.class).stream().findFirst();
    groups = numbered(item -> apart.flatMap(hint -> hint.key().apply(item)));
    balance = new Balance(this);
  }

  private void noteSides(Lattice.Shape shape) {
    leastSide[0] = Math.min(leastSide[0], shape.length());
    leastSide[1] = Math.min(leastSide[1], shape.width());
    leastSide[2] = Math.min(leastSide[2], shape.height());
  }

  /** For each kind, the place of its key among all the keys in order. */
  private <K extends Comparable<K>> int[] numbered(Function<Item, Optional<K>> key) {
    List<Optional<K>> keys = cargo.kinds.stream().map(kind -> key.apply(cargo.item(kind))).toList();
    List<K> sorted = keys.stream().flatMap(Optional::stream).distinct().sorted().toList();
    return keys.stream()
        .mapToInt(one -> one.map(present -> Collections.binarySearch(sorted, present)).orElse(NONE))
        .toArray();
  }

  /** The kind's place in the order of unloading, from 0, or {@link #NONE}. */
  int rank(Kind kind) {
    return ranks[kind.index()];
  }

  /** The number of the group that the kind must stay within, or {@link #NONE}. */
  int group(Kind kind) {
    return groups[kind.index()];
  }

  int extent(int axis) {
    return bounds[axis + 3] - bounds[axis];
  }

  int longestSide() {
    return Math.max(extent(0), Math.max(extent(1), extent(2)));
  }

  /** The volume of the bin itself. */
  double volume() {
    return (double) room.length() * room.width() * room.height();
  }

  /** The volume that items may take up below a height. */
  double capacityUnder(int ceiling) {
    return (double) extent(0) * extent(1) * Math.min(ceiling, extent(2));
  }

  boolean fits(Lattice.Shape shape) {
    return shape.length() <= extent(0) && shape.width() <= extent(1) && shape.height() <= extent(2);
  }

  /** Whether one copy passes the hold's size and payload. */
  boolean fits(Kind kind) {
    return kind.weight() <= room.payload() && kind.shapes().stream().anyMatch(this::fits);
  }

  int upToGrid(int coordinate) {
    return grid == 1 ? coordinate : -Math.floorDiv(-coordinate, grid) * grid;
  }

  int downToGrid(int coordinate) {
    return grid == 1 ? coordinate : Math.floorDiv(coordinate, grid) * grid;
  }

  /** Whether the rule of that id gives a hint of the type. */
  boolean isHinting(String ruleId, Class<? extends Hint> type) {
    return cargo.problem.rules(bin).stream()
        .anyMatch(
            active ->
                active.id().equals(ruleId)
                    && active.rule().hints().stream().anyMatch(type::isInstance));
  }
}
