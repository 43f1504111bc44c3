package org.stowbench.core.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.core.InputException;

/**
 * How an item lies.
 *
 * @param reversed the bin's axes along which the item's side runs backwards. It matters only for an
 *     item with a centre of mass of its own.
 */
public record Pose(Orientation orientation, Set<Axis> reversed) {
  public static final Pose UNTURNED = of(Orientation.LWH);

  /** All 48 poses, mirror images included, those with the fewest reversals first. */
  static final List<Pose> ALL =
      Stream.of("", "x", "y", "z", "xy", "xz", "yz", "xyz")
          .flatMap(axes -> Stream.of(Orientation.values()).map(one -> parse(one.id(), axes)))
          .toList();

  public Pose {
    reversed = Set.copyOf(reversed);
  }

  public static Pose of(Orientation orientation) {
    return new Pose(orientation, Set.of());
  }

  /** The pose written as in a plan, such as {@code "wlh"} and {@code "x"}. */
  public static Pose parse(String orientation, String reversed) {
    Set<Axis> axes =
        Axis.ALL.stream().filter(axis -> reversed.contains(axis.id())).collect(Collectors.toSet());
    if (axes.size() != reversed.length()) {
      throw InputException.inField(
          "reversed",
          "reversed is \"" + reversed + "\". List x, y and z at most once each, as in \"xy\".");
    }
    return new Pose(Orientation.parse(orientation), axes);
  }

  /** The reversed axes as a plan writes them, such as {@code xy}; empty for none. */
  public String reversedText() {
    return Axis.ALL.stream().filter(reversed::contains).map(Axis::id).collect(Collectors.joining());
  }

  /** Whether a solid can be turned into this pose, so that it is no mirror image. */
  boolean isRealRotation() {
    return orientation.mirrors() == (reversed.size() % 2 == 1);
  }
}
