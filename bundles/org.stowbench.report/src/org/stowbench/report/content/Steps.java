package org.stowbench.report.content;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Load;
import org.stowbench.render.Cuboid;
import org.stowbench.render.ItemNames;
import org.stowbench.render.Point;

/**
 * Cuts a loading order into steps that one picture can show: a layer of a pallet, or a wall of a
 * container. The order itself is never changed.
 */
final class Steps {
  private static final int MOST_BOXES = 150;
  private static final int USUAL_LINES = 8;
  private static final int MOST_LINES = 24;

  private final Load load;
  private final List<Cuboid> shapes;
  private final Axis growth;

  /** The load grows along {@code growth}: z layer by layer, or x wall by wall. */
  Steps(Load load, List<Cuboid> shapes, Axis growth) {
    this.load = load;
    this.shapes = shapes;
    this.growth = growth;
  }

  /** At most this many steps; where there would be more, the smallest are joined. */
  List<Step> atMost(int most) {
    if (most == 0) {
      return List.of();
    }
    List<Stretch> stretches = joinRepeats(naturalEnds());
    for (int boxes = 2; stretches.size() > most; boxes += 1 + boxes / 8) {
      stretches = joinSmall(stretches, boxes);
    }
    NavigableSet<BigDecimal> shelves = new TreeSet<>(load.shelves());
    List<Step> steps = new ArrayList<>();
    for (Stretch stretch : stretches) {
      steps.add(step(steps.size() + 1, stretch, shelves));
    }
    return steps;
  }

  /** Joins neighbours that together have no more than this many boxes. */
  private static List<Stretch> joinSmall(List<Stretch> stretches, int boxes) {
    List<Stretch> joined = new ArrayList<>();
    for (Stretch stretch : stretches) {
      int last = joined.size() - 1;
      if (last >= 0 && stretch.to() - joined.get(last).from() <= boxes) {
        joined.set(last, new Stretch(joined.get(last).from(), stretch.to(), 1));
      } else {
        joined.add(stretch);
      }
    }
    return joined;
  }

  /** Walls that repeat make one step. Layers do not: a pallet has few, and each is ticked off. */
  private List<Stretch> joinRepeats(List<Integer> ends) {
    List<Stretch> stretches = new ArrayList<>();
    int before = 0;
    int from = 0;
    for (int to : ends) {
      if (growth == Axis.X && to - from == from - before && repeats(before, from)) {
        Stretch last = stretches.remove(stretches.size() - 1);
        stretches.add(new Stretch(last.from(), to, last.walls() + 1));
      } else {
        stretches.add(new Stretch(from, to, 1));
      }
      before = from;
      from = to;
    }
    return stretches;
  }

  /**
   * Whether each box from {@code second} on stands right in front of its like from {@code first}.
   */
  private boolean repeats(int first, int second) {
    List<Box> boxes = load.boxes();

    return IntStream.range(first, second)
        .allMatch(
            index -> {
              Box box = boxes.get(index);
              Box twin = boxes.get(index + second - first);
              return Kind.of(box).equals(Kind.of(twin))
                  && twin.low().equals(new Vector(box.high().x(), box.low().y(), box.low().z()));
            });
  }

  private List<Integer> naturalEnds() {
    List<Box> boxes = load.boxes();
    List<Integer> ends = new ArrayList<>();
    Set<Kind> kinds = new HashSet<>();
    int from = 0;
    for (Box box : boxes) {
      boolean full =
          box.index() - from == MOST_BOXES
              || kinds.size() == USUAL_LINES && !kinds.contains(Kind.of(box));
      if (full || startsAnew(boxes.get(from), box)) {
        from = box.index();
        ends.add(from);
        kinds.clear();
      }
      kinds.add(Kind.of(box));
    }
    if (!boxes.isEmpty()) {
      ends.add(boxes.size());
    }
    return ends;
  }

  private boolean startsAnew(Box first, Box box) {
    return !first.item().stop().equals(box.item().stop())
        || growth == Axis.Z && !load.floorOf(first).equals(load.floorOf(box))
        || IntStream.range(first.index(), box.index())
            .anyMatch(earlier -> covers(shapes.get(box.index()), shapes.get(earlier)));
  }

  /** Whether, seen against the direction of growth, the box is over the middle of the other. */
  private boolean covers(Cuboid box, Cuboid other) {
    Point middle = other.centre();
    for (Axis axis : Axis.ALL) {
      if (axis != growth
          && (middle.along(axis) < box.low().along(axis)
              || middle.along(axis) > box.high().along(axis))) {
        return false;
      }
    }
    return true;
  }

  /** Takes the shelves that the step needs out of those not yet in place. */
  private Step step(int number, Stretch stretch, NavigableSet<BigDecimal> shelves) {
    List<Box> boxes = load.boxes().subList(stretch.from(), stretch.to());
    List<String> notes = new ArrayList<>();
    if (stretch.walls() > 1) {
      notes.add(
          Wording.number(stretch.walls())
              + " walls alike, of "
              + Wording.boxes(boxes.size() / stretch.walls())
              + " each.");
    }
    List<Integer> stops =
        boxes.stream()
            .flatMapToInt(box -> box.item().stop().stream())
            .distinct()
            .sorted()
            .boxed()
            .toList();
    if (!stops.isEmpty()) {
      notes.add((stops.size() == 1 ? "For stop " : "For stops ") + Wording.ranges(stops) + ".");
    }
    BigDecimal highest =
        boxes.stream().map(box -> box.low().z()).reduce(BigDecimal.ZERO, BigDecimal::max);
    Set<BigDecimal> needed = shelves.headSet(highest, true);
    if (!needed.isEmpty()) {
      notes.add(
          (needed.size() == 1 ? "Fit the shelf at " : "Fit the shelves at ")
              + needed.stream().map(load.units()::lengthText).collect(Collectors.joining(", "))
              + ".");
      needed.clear();
    }
    Map<Kind, List<Box>> byKind =
        boxes.stream()
            .collect(Collectors.groupingBy(Kind::of, LinkedHashMap::new, Collectors.toList()));
    int unlisted = byKind.values().stream().skip(MOST_LINES).mapToInt(List::size).sum();
    if (unlisted > 0) {
      notes.add(
          Wording.boxes(unlisted)
              + " of this step are not listed here. The XLSX report lists them all.");
    }
    return new Step(
        number,
        stretch.from(),
        stretch.to(),
        notes,
        byKind.values().stream()
            .limit(MOST_LINES)
            .map(alike -> line(alike, stretch.walls()))
            .toList());
  }

  /** Of equal walls it numbers the last, which is the one that the pictures show. */
  private Step.Line line(List<Box> alike, int walls) {
    Box first = alike.get(0);
    int each = alike.size() / walls;
    String numbers =
        Wording.ranges(
            alike.stream().skip(alike.size() - each).map(box -> box.index() + 1).toList());
    String which =
        walls == 1 ? "No. " + numbers : each + " in each wall, no. " + numbers + " in the last";
    return new Step.Line(
        first.index(),
        Wording.number(alike.size()) + " × " + ItemNames.of(first.item()),
        Wording.lie(first, load.units()),
        which + (alike.size() == 1 ? " at " : "; first at ") + Wording.position(first.low()));
  }

  /** A part of the loading order that is one wall so many times over, or any other if once. */
  private record Stretch(int from, int to, int walls) {}

  private record Kind(String item, Pose pose) {
    static Kind of(Box box) {
      return new Kind(box.item().id(), box.placement().pose());
    }
  }
}
