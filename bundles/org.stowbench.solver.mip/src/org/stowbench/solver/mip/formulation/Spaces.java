package org.stowbench.solver.mip.formulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.stowbench.core.model.Axis;

/** The maximal empty boxes of a bin. An item has room just if it fits into one of them. */
public final class Spaces {
  private List<Space> spaces = new ArrayList<>();

  /** A box between two corners, in steps of some lattice. */
  public record Space(long minX, long minY, long minZ, long maxX, long maxY, long maxZ) {

    public long min(Axis axis) {
      return axis == Axis.X ? minX : axis == Axis.Y ? minY : minZ;
    }

    public long max(Axis axis) {
      return axis == Axis.X ? maxX : axis == Axis.Y ? maxY : maxZ;
    }

    public boolean takes(long length, long width, long height) {
      return length <= maxX - minX && width <= maxY - minY && height <= maxZ - minZ;
    }

    private boolean meets(Space other) {
      return minX < other.maxX
          && other.minX < maxX
          && minY < other.maxY
          && other.minY < maxY
          && minZ < other.maxZ
          && other.minZ < maxZ;
    }

    private boolean contains(Space other) {
      return minX <= other.minX
          && other.maxX <= maxX
          && minY <= other.minY
          && other.maxY <= maxY
          && minZ <= other.minZ
          && other.maxZ <= maxZ;
    }

    private Stream<Space> around(Space taken) {
      return Stream.of(
          new Space(minX, minY, minZ, taken.minX, maxY, maxZ),
          new Space(taken.maxX, minY, minZ, maxX, maxY, maxZ),
          new Space(minX, minY, minZ, maxX, taken.minY, maxZ),
          new Space(minX, taken.maxY, minZ, maxX, maxY, maxZ),
          new Space(minX, minY, minZ, maxX, maxY, taken.minZ),
          new Space(minX, minY, taken.maxZ, maxX, maxY, maxZ));
    }
  }

  private final long narrowest;

  /** The spaces of an empty room. Those with a side under {@code narrowest} will be forgotten. */
  public Spaces(Space room, long narrowest) {
    this.narrowest = narrowest;
    spaces.add(room);
  }

  public List<Space> all() {
    return Collections.unmodifiableList(spaces);
  }

  /** Takes a box out. A flat one, such as a shelf, still divides the spaces that it crosses. */
  public void take(Space taken) {
    List<Space> whole = new ArrayList<>();
    Set<Space> parts = new LinkedHashSet<>();
    for (Space space : spaces) {
      if (space.meets(taken)) {
        space
            .around(taken)
            .filter(part -> part.takes(narrowest, narrowest, narrowest))
            .forEach(parts::add);
      } else {
        whole.add(space);
      }
    }
    List<Space> rivals = new ArrayList<>(parts);
    rivals.addAll(whole);
    for (Space part : parts) {
      if (isMaximal(part, rivals)) {
        whole.add(part);
      }
    }
    spaces = whole;
  }

  private static boolean isMaximal(Space part, List<Space> rivals) {
    for (Space rival : rivals) {
      if (rival.contains(part) && !rival.equals(part)) {
        return false;
      }
    }
    return true;
  }
}
