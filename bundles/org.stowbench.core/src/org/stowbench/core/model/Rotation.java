package org.stowbench.core.model;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.InputException;

/** How an item may be turned. */
public final class Rotation {
  private static final Set<Side> ALL_SIDES = Set.of(Side.values());

  public static final Rotation ANY = new Rotation("any", ALL_SIDES);

  /** Turns on the floor only, and never upside down. */
  public static final Rotation UPRIGHT = new Rotation("upright", Set.of(Side.HEIGHT));

  public static final Rotation NONE = new Rotation("none", Set.of(Side.HEIGHT));

  private final @Nullable String keyword;
  private final Set<Side> vertical;

  private Rotation(@Nullable String keyword, Set<Side> vertical) {
    this.keyword = keyword;
    this.vertical = vertical;
  }

  /** {@code any}, {@code upright} or {@code none}. */
  public static Rotation parse(String keyword) {
    return Names.parse("rotation", keyword, List.of(ANY, UPRIGHT, NONE), Rotation::toString);
  }

  /** Any rotation in which one of these sides stands vertical, either way up. */
  public static Rotation standingOn(Collection<Side> vertical) {
    if (vertical.isEmpty()) {
      throw InputException.inField(
          "rotation", "rotation lists no side. Name at least one side that may stand vertical.");
    }
    return vertical.containsAll(ALL_SIDES) ? ANY : new Rotation(null, Set.copyOf(vertical));
  }

  /** The word for this rotation; empty if it is a list of sides. */
  public Optional<String> keyword() {
    return Optional.ofNullable(keyword);
  }

  /** The sides that may stand vertical. */
  public List<Side> verticalSides() {
    return vertical.stream().sorted().toList();
  }

  public boolean allows(Pose pose) {
    if (this == NONE) {
      return pose.equals(Pose.UNTURNED);
    }
    return vertical.contains(pose.orientation().along(Axis.Z))
        && !(this == UPRIGHT && pose.reversed().contains(Axis.Z));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rotation that
        && Objects.equals(keyword, that.keyword)
        && vertical.equals(that.vertical);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The keyword, or the sides, as in {@code width, height}. */
  @Override
  public String toString() {
    return keyword()
        .orElseGet(() -> verticalSides().stream().map(Side::id).collect(Collectors.joining(", ")));
  }
}
