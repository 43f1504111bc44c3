package org.stowbench.solver.auto;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Lattice;

/** One bin with blocks in it. Each placed block is a step; the first steps may be kept boxes. */
final class Stowage {
  final Hold hold;
  final Spaces spaces;
  final Surfaces surfaces = new Surfaces();
  final Heft heft = new Heft();

  private Style style;
  private Block[] blocks = new Block[0];
  private int[] bounds = new int[0];
  private int[] lastShelves = new int[0];
  private long[] trail = new long[0];
  private int steps;
  private int keptSteps;
  private int[] shelves = new int[0];
  private boolean compartmentIsEmpty;
  private int group = Hold.NONE;
  private long contents;
  private long layout;

  /** A stowage to {@link #copyFrom} another into. */
  Stowage(Hold hold) {
    this(hold, Style.fromOrigin(hold));
  }

  private Stowage(Hold hold, Style style) {
    this.hold = hold;
    this.style = style;
    spaces = new Spaces(hold, style);
  }

  /** The hold with only its shelves and kept boxes in it. */
  static Stowage start(Hold hold, Style style) {
    Stowage stowage = new Stowage(hold, style);
    Cargo cargo = hold.cargo;
    Lattice lattice = cargo.lattice;
    Spaces.Scratch scratch = new Spaces.Scratch();
    stowage.shelves =
        hold.kept.map(PackedBin::shelves).orElse(cargo.problem.fixedShelves(hold.bin)).stream()
            .mapToInt(lattice::steps)
            .sorted()
            .toArray();
    int floor = 0;
    for (int shelf : stowage.shelves) {
      stowage.addCompartment(floor, shelf - hold.shelfThickness, scratch);
      floor = shelf;
    }
    stowage.addCompartment(floor, style.ceiling(), scratch);
    for (Placement placement : hold.kept.map(PackedBin::placements).orElse(List.of())) {
      Block box =
          Block.single(
              hold,
              cargo.kindOf(placement.item()),
              lattice.shape(cargo.problem.itemIndex(placement.item()), placement.pose()));
      Vector at = placement.position();
      stowage.place(
          box, lattice.steps(at.x()), lattice.steps(at.y()), lattice.steps(at.z()), scratch);
    }
    stowage.keptSteps = stowage.steps;
    if (hold.hasFreeShelves) {
      stowage.limitKeptCompartments();
    }
    return stowage;
  }

  private void addCompartment(int floor, int ceiling, Spaces.Scratch scratch) {
    surfaces.add(0, 0, hold.room.length(), hold.room.width(), floor, Double.POSITIVE_INFINITY);
    spaces.addLayer(floor, Math.min(ceiling, style.ceiling()), surfaces, scratch);
  }

  private void limitKeptCompartments() {
    for (int compartment = 0; compartment <= shelves.length; compartment++) {
      int floor = compartment == 0 ? 0 : shelves[compartment - 1];
      int limit = compartment == shelves.length ? Integer.MAX_VALUE : shelves[compartment];
      OptionalInt tallest =
          IntStream.range(0, steps)
              .filter(step -> bound(step, 2) >= floor && bound(step, 2) < limit)
              .map(step -> blocks[step].height)
              .max();
      tallest.ifPresent(height -> spaces.lower(floor, limit, floor + height + hold.shelfSlack));
      compartmentIsEmpty = tallest.isEmpty();
    }
  }

  Stowage copy() {
    Stowage copy = new Stowage(hold, style);
    copy.copyFrom(this);
    return copy;
  }

  void copyFrom(Stowage other) {
    steps = 0;
    reserve(other.steps);
    steps = other.steps;
    System.arraycopy(other.blocks, 0, blocks, 0, steps);
    System.arraycopy(other.bounds, 0, bounds, 0, 6 * steps);
    System.arraycopy(other.lastShelves, 0, lastShelves, 0, steps);
    System.arraycopy(other.trail, 0, trail, 0, steps);
    spaces.copyFrom(other.spaces);
    surfaces.copyFrom(other.surfaces);
    heft.copyFrom(other.heft);
    style = other.style;
    keptSteps = other.keptSteps;
    shelves = other.shelves;
    compartmentIsEmpty = other.compartmentIsEmpty;
    group = other.group;
    contents = other.contents;
    layout = other.layout;
  }

  private void reserve(int needed) {
    if (blocks.length < needed) {
      int room = needed + needed / 2 + 2;
      blocks = Arrays.copyOf(blocks, room);
      bounds = Arrays.copyOf(bounds, 6 * room);
      lastShelves = Arrays.copyOf(lastShelves, room);
      trail = Arrays.copyOf(trail, room);
    }
  }

  /** Puts a block in free room. Whether the rules allow it is the {@link Referee}'s to say. */
  void place(Block block, int x, int y, int z, Spaces.Scratch scratch) {
    reserve(steps + 1);
    int at = 6 * steps;
    bounds[at] = x;
    bounds[at + 1] = y;
    bounds[at + 2] = z;
    bounds[at + 3] = x + block.length;
    bounds[at + 4] = y + block.width;
    bounds[at + 5] = z + block.height;
    blocks[steps] = block;
    lastShelves[steps] = lastShelf();
    trail[steps] = trailWith(block, x, y, z);
    layout = layoutWith(block, x, y, z);
    steps++;
    contents += block.contents;
    group = Math.max(group, block.group);
    heft.add(block, x, y, z);
    if (hold.needsSupport) {
      double strength =
          hold.bearsLoad
              ? Math.min(
                  block.strength,
                  scratch.weakestUnder(surfaces, bounds, at, hold.tolerance) - block.pressure())
              : 0;
      surfaces.addTops(block, x, y, z, hold.tolerance, strength);
    }
    spaces.cut(bounds, at, surfaces, scratch);
    if (opensCompartment(z)) {
      spaces.lower(
          lastShelf(), Integer.MAX_VALUE, lastShelf() + block.tallestBox + hold.shelfSlack);
      compartmentIsEmpty = false;
    }
  }

  /** Repeats another stowage's step, with the shelf that was put in before it. */
  void repeat(Stowage other, int step, Spaces.Scratch scratch) {
    if (other.lastShelves[step] > lastShelf()) {
      addShelf(scratch);
    }
    place(
        other.blocks[step],
        other.bound(step, 0),
        other.bound(step, 1),
        other.bound(step, 2),
        scratch);
  }

  /** The height that a box on a new free shelf could have; 0 if no shelf can be added. */
  int roomOverNewShelf() {
    return hold.hasFreeShelves && !compartmentIsEmpty
        ? Math.max(0, style.ceiling() - heft.high(2) - hold.shelfThickness)
        : 0;
  }

  /** Puts a free shelf right over the load. */
  void addShelf(Spaces.Scratch scratch) {
    int height = heft.high(2) + hold.shelfThickness;
    spaces.lower(0, Integer.MAX_VALUE, heft.high(2));
    shelves = Arrays.copyOf(shelves, shelves.length + 1);
    shelves[shelves.length - 1] = height;
    addCompartment(height, style.ceiling(), scratch);
    compartmentIsEmpty = true;
  }

  /** Whether a block at this height is the first over a free shelf, and so sets the room there. */
  boolean opensCompartment(int z) {
    return compartmentIsEmpty && z >= lastShelf();
  }

  /** The height of the highest shelf, or 0. */
  int lastShelf() {
    return shelves.length == 0 ? 0 : shelves[shelves.length - 1];
  }

  /** The heights of the shelves. The array is never changed. */
  int[] shelves() {
    return shelves;
  }

  Style style() {
    return style;
  }

  int steps() {
    return steps;
  }

  int keptSteps() {
    return keptSteps;
  }

  /** Whether nothing but kept boxes is in it. */
  boolean isBare() {
    return steps == keptSteps;
  }

  Block block(int step) {
    return blocks[step];
  }

  /** One of a step's six bounds, numbered as in {@link Spaces}. */
  int bound(int step, int which) {
    return bounds[6 * step + which];
  }

  /** All steps' bounds in turn, for loops that read many. */
  int[] bounds() {
    return bounds;
  }

  /** Whether a group's copies may join those in it. */
  boolean admitsGroup(int other) {
    return other == Hold.NONE || group == Hold.NONE || group == other;
  }

  int group() {
    return group;
  }

  /** The same for any two stowages of the same copies. */
  long contents() {
    return contents;
  }

  /** A hash of what lies where, in whatever order it came, once this block is added. */
  long layoutWith(Block block, int x, int y, int z) {
    return layout + Hashes.of(block.layout, x, y, z);
  }

  /** A hash of the steps up to this one, in their order. */
  long trail(int step) {
    return trail[step];
  }

  long trailWith(Block block, int x, int y, int z) {
    return Hashes.of((steps == 0 ? 0 : trail[steps - 1]) + block.layout + lastShelf(), x, y, z);
  }

  /** Adds the copies that are not kept to counts by kind, {@code times} over. */
  void addCopies(int[] counts, int times) {
    forEachStack(stack -> counts[stack.kind().index()] += times * stack.copies());
  }

  /** The sum of an amount over the copies from a step on. */
  double sum(int firstStep, ToDoubleFunction<Kind> amount) {
    double sum = 0;
    for (int step = firstStep; step < steps; step++) {
      for (Stack stack : blocks[step].stacks) {
        sum += stack.copies() * amount.applyAsDouble(stack.kind());
      }
    }
    return sum;
  }

  /** Whether two steps' blocks touch, or are one. */
  boolean touch(int one, int other) {
    int signs = 0;
    for (int axis = 0; axis < 3; axis++) {
      signs |=
          bound(one, axis + 3) - bound(other, axis) | bound(other, axis + 3) - bound(one, axis);
    }
    return signs >= 0;
  }

  /** Visits the stacks that are not kept. */
  void forEachStack(Consumer<Stack> visitor) {
    for (int step = keptSteps; step < steps; step++) {
      for (Stack stack : blocks[step].stacks) {
        visitor.accept(stack);
      }
    }
  }
}
