package org.stowbench.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Guard;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.rule.Violation;

/** No item of a later stop lies over an item, or between it and the door. */
public final class UnloadOrder implements RuleType, Rule {
  @Override
  public Rule create(Settings settings, Bin bin) {
    return this;
  }

  @Override
  public List<Violation> check(Load load) {
    int lastStop =
        load.boxes().stream().mapToInt(box -> box.item().stop().orElse(0)).max().orElse(0);
    BigDecimal top = load.height();
    BigDecimal door =
        load.boxes().stream().map(box -> box.high().x()).reduce(BigDecimal.ZERO, BigDecimal::max);
    List<Violation> violations = new ArrayList<>();
    for (Box box : load.boxes()) {
      if (box.item().stop().orElse(lastStop) < lastStop) {
        Vector high = box.high();
        blocker(load, box, Axis.Z, new Vector(high.x(), high.y(), top))
            .ifPresent(
                other ->
                    violations.add(
                        Violation.of(named(other) + " lies over " + named(box), other, box)));
        blocker(load, box, Axis.X, new Vector(door, high.y(), high.z()))
            .ifPresent(
                other ->
                    violations.add(
                        Violation.of(
                            named(other) + " is between " + named(box) + " and the door",
                            other,
                            box)));
      }
    }
    return violations;
  }

  /**
   * A box of a later stop that this one would meet on its way along the axis, as far as {@code
   * end}.
   */
  private static Optional<Box> blocker(Load load, Box box, Axis way, Vector end) {
    return load.entering(box.low(), end).stream()
        .filter(other -> other.item().stop().orElse(-1) > box.item().stop().orElseThrow())
        .filter(other -> other.low().along(way).compareTo(box.high().along(way)) >= 0)
        .findFirst();
  }

  private static String named(Box box) {
    return box + " for stop " + box.item().stop().orElseThrow();
  }

  @Override
  public Optional<Guard> guard(Draft draft) {
    int[] stops =
        draft.lattice().problem().instance().items().stream()
            .mapToInt(item -> item.stop().orElse(-1))
            .toArray();
    Lattice.Room room = draft.room();
    return Optional.of(
        box ->
            stops[draft.shape(box).item()] < 0
                || isInOrder(
                        draft,
                        stops,
                        box,
                        draft.findOverlapping(
                            draft.minX(box),
                            draft.minY(box),
                            0,
                            draft.maxX(box),
                            draft.maxY(box),
                            room.height()))
                    && isInOrder(
                        draft,
                        stops,
                        box,
                        draft.findOverlapping(
                            -room.overhangX(),
                            draft.minY(box),
                            draft.minZ(box),
                            room.length() + room.overhangX(),
                            draft.maxY(box),
                            draft.maxZ(box))));
  }

  /** Judges the boxes just found, which are all in one column or one row with the box. */
  private static boolean isInOrder(Draft draft, int[] stops, int box, int found) {
    int stop = stops[draft.shape(box).item()];
    for (int i = 0; i < found; i++) {
      int other = draft.found(i);
      int otherStop = stops[draft.shape(other).item()];
      boolean otherLeavesFirst =
          draft.minX(other) >= draft.maxX(box) || draft.minZ(other) >= draft.maxZ(box);
      if (otherStop >= 0 && (otherLeavesFirst ? otherStop > stop : otherStop < stop)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public List<Hint> hints() {
    return List.of(new Hint.Unloading(Item::stop));
  }
}
