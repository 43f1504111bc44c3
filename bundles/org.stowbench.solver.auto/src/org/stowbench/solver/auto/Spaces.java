package org.stowbench.solver.auto;

import java.util.Arrays;

/**
 * A bin's free room, as overlapping cuboids that are each as large as can be. A space has six
 * bounds: least x, y, z at 0 to 2, and greatest x, y, z at 3 to 5. Where boxes need support it also
 * has a ground, the rectangle around whatever can support its floor.
 */
final class Spaces {
  private static final int STRIDE = 11;
  private static final int GROUND = 6;
  private static final int DISTANCE = 10;

  /** The distance of a space that has taken nothing, but may once it has more ground. */
  private static final int ASLEEP = Integer.MAX_VALUE;

  private final Hold hold;
  private Style style;
  private int[] data = new int[8 * STRIDE];
  private int count;

  /** Working memory for {@link #cut}, which belongs to a thread and not to a load. */
  static final class Scratch {
    private int[] hit = new int[16 * 6];
    private int[] touching = new int[16];
    private final Surfaces ground = new Surfaces();

    /**
     * The strength of the weakest surface under a cuboid, given by six bounds from {@code at} on.
     */
    double weakestUnder(Surfaces surfaces, int[] bounds, int at, int tolerance) {
      ground.select(
          surfaces,
          bounds[at],
          bounds[at + 1],
          bounds[at + 3],
          bounds[at + 4],
          bounds[at + 2],
          tolerance);
      return ground.weakest(bounds[at], bounds[at + 1], bounds[at + 3], bounds[at + 4]);
    }
  }

  Spaces(Hold hold, Style style) {
    this.hold = hold;
    this.style = style;
  }

  void copyFrom(Spaces other) {
    style = other.style;
    count = other.count;
    if (data.length < STRIDE * count) {
      data = new int[STRIDE * (count + 8)];
    }
    System.arraycopy(other.data, 0, data, 0, STRIDE * count);
  }

  int count() {
    return count;
  }

  int bound(int space, int which) {
    return data[STRIDE * space + which];
  }

  int extent(int space, int axis) {
    return bound(space, axis + 3) - bound(space, axis);
  }

  double volume(int space) {
    return (double) extent(space, 0) * extent(space, 1) * extent(space, 2);
  }

  double largestVolume() {
    double largest = 0;
    for (int space = 0; space < count; space++) {
      largest = Math.max(largest, volume(space));
    }
    return largest;
  }

  /** The length of the ground along x or y. */
  int groundExtent(int space, int axis) {
    return bound(space, GROUND + 2 + axis) - bound(space, GROUND + axis);
  }

  /**
   * Whether blocks go to the far end of the space along the axis, since that is nearer to a wall.
   */
  boolean startsFar(int space, int axis) {
    return style.isTwoSided(axis) && farGap(STRIDE * space, axis) < nearGap(STRIDE * space, axis);
  }

  private int nearGap(int at, int axis) {
    return data[at + (axis == 2 ? 2 : GROUND + axis)] - hold.bounds[axis];
  }

  private int farGap(int at, int axis) {
    return style.bound(hold, axis + 3) - data[at + (axis == 2 ? 5 : GROUND + 2 + axis)];
  }

  /** The waking space that is nearest to a corner of the bin, the larger of two; or -1. */
  int nearest() {
    int best = -1;
    int least = ASLEEP - 1;
    for (int space = 0; space < count; space++) {
      int distance = data[STRIDE * space + DISTANCE];
      if (distance < least || distance == least && (best < 0 || volume(space) > volume(best))) {
        least = distance;
        best = space;
      }
    }
    return best;
  }

  /** Gives up a space that can take nothing now. */
  void retire(int space) {
    if (hold.needsSupport && bound(space, 2) > 0) {
      data[STRIDE * space + DISTANCE] = ASLEEP;
    } else {
      remove(space);
    }
  }

  private void remove(int space) {
    count--;
    System.arraycopy(data, STRIDE * count, data, STRIDE * space, STRIDE);
  }

  /** Adds the whole breadth of the bin between two heights. */
  void addLayer(int floor, int ceiling, Surfaces surfaces, Scratch scratch) {
    int at = reserve();
    System.arraycopy(hold.bounds, 0, data, at, 6);
    data[at] = hold.upToGrid(data[at]);
    data[at + 1] = hold.upToGrid(data[at + 1]);
    data[at + 2] = floor;
    data[at + 3] = style.front();
    data[at + 5] = ceiling;
    if (ceiling - floor >= hold.leastSide[2] && survey(at, surfaces, scratch)) {
      count++;
    }
  }

  /**
   * Lowers to {@code ceiling} the spaces whose floors are from {@code floor} to below {@code
   * limit}.
   */
  void lower(int floor, int limit, int ceiling) {
    for (int space = count - 1; space >= 0; space--) {
      if (bound(space, 2) >= floor && bound(space, 2) < limit) {
        data[STRIDE * space + 5] = Math.min(ceiling, bound(space, 5));
        if (extent(space, 2) < hold.leastSide[2]) {
          remove(space);
        }
      }
    }
  }

  /** Takes a cuboid, given by six bounds from {@code offset} on, out of the free room. */
  void cut(int[] box, int offset, Surfaces surfaces, Scratch scratch) {
    if (scratch.touching.length < count) {
      scratch.touching = new int[2 * count];
      scratch.hit = new int[12 * count];
    }
    int hits = 0;
    int touching = 0;
    for (int space = 0; space < count; space++) {
      int at = STRIDE * space;
      int gap =
          Math.max(
              Math.max(
                  Math.max(data[at] - box[offset + 3], box[offset] - data[at + 3]),
                  Math.max(data[at + 1] - box[offset + 4], box[offset + 1] - data[at + 4])),
              Math.max(data[at + 2] - box[offset + 5], box[offset + 2] - data[at + 5]));
      if (gap < 0) {
        System.arraycopy(data, at, scratch.hit, 6 * hits++, 6);
        remove(space--);
      } else if (gap < Math.max(hold.grid, hold.tolerance + 1)) {
        scratch.touching[touching++] = at;
        if (hold.needsSupport && data[at + 2] >= box[offset + 5]) {
          survey(at, surfaces, scratch);
        }
      }
    }
    for (int face = 0; face < 6; face++) {
      int edge =
          face < 3
              ? box[offset + face]
              : face < 5 ? hold.upToGrid(box[offset + face]) : box[offset + face];
      addRemainders(face, edge, hits, touching, surfaces, scratch);
    }
  }

  /**
   * Adds what is left of the hit spaces beyond one face of the cuboid. Such a remainder can lie
   * only within another from the same face, or within a space that touches the cuboid.
   */
  private void addRemainders(
      int face, int edge, int hits, int touching, Surfaces surfaces, Scratch scratch) {
    int axis = face % 3;
    int moved = (face + 3) % 6;
    int first = count;
    for (int hit = 0; hit < hits; hit++) {
      int depth =
          face < 3 ? edge - scratch.hit[6 * hit + face] : scratch.hit[6 * hit + face] - edge;
      if (depth >= hold.leastSide[axis]) {
        int at = reserve();
        System.arraycopy(scratch.hit, 6 * hit, data, at, 6);
        data[at + moved] = edge;
        if (!isCovered(at, first, touching, scratch) && survey(at, surfaces, scratch)) {
          count++;
          dropCovered(first);
        }
      }
    }
  }

  private boolean isCovered(int at, int firstNew, int touching, Scratch scratch) {
    for (int i = 0; i < touching; i++) {
      if (holds(scratch.touching[i], at)) {
        return true;
      }
    }
    for (int other = firstNew; other < count; other++) {
      if (holds(STRIDE * other, at)) {
        return true;
      }
    }
    return false;
  }

  /** Removes those spaces from {@code first} on that lie within the last one. */
  private void dropCovered(int first) {
    int kept = first;
    int last = STRIDE * (count - 1);
    for (int space = first; space < count; space++) {
      if (space == count - 1 || !holds(last, STRIDE * space)) {
        if (kept != space) {
          System.arraycopy(data, STRIDE * space, data, STRIDE * kept, STRIDE);
        }
        kept++;
      }
    }
    count = kept;
  }

  private boolean holds(int outer, int inner) {
    return (data[inner] - data[outer]
            | data[inner + 1] - data[outer + 1]
            | data[inner + 2] - data[outer + 2]
            | data[outer + 3] - data[inner + 3]
            | data[outer + 4] - data[inner + 4]
            | data[outer + 5] - data[inner + 5])
        >= 0;
  }

  private int reserve() {
    if (data.length < STRIDE * (count + 1)) {
      data = Arrays.copyOf(data, 2 * data.length);
    }
    return STRIDE * count;
  }

  /** Works out a space's ground and distance. Says whether it has any ground. */
  private boolean survey(int at, Surfaces surfaces, Scratch scratch) {
    if (hold.needsSupport) {
      Surfaces ground = scratch.ground;
      ground.select(
          surfaces,
          data[at],
          data[at + 1],
          data[at + 3],
          data[at + 4],
          data[at + 2],
          hold.tolerance);
      if (ground.count() == 0) {
        return false;
      }
      setGround(at, ground.minX(0), ground.minY(0), ground.maxX(0), ground.maxY(0));
      for (int i = 1; i < ground.count(); i++) {
        setGround(
            at,
            Math.min(data[at + GROUND], ground.minX(i)),
            Math.min(data[at + GROUND + 1], ground.minY(i)),
            Math.max(data[at + GROUND + 2], ground.maxX(i)),
            Math.max(data[at + GROUND + 3], ground.maxY(i)));
      }
    } else {
      setGround(at, data[at], data[at + 1], data[at + 3], data[at + 4]);
    }
    data[at + DISTANCE] = style.distance(gap(at, 0), gap(at, 1), gap(at, 2));
    return true;
  }

  private int gap(int at, int axis) {
    return style.isTwoSided(axis)
        ? Math.min(nearGap(at, axis), farGap(at, axis))
        : nearGap(at, axis);
  }

  private void setGround(int at, int minX, int minY, int maxX, int maxY) {
    data[at + GROUND] = minX;
    data[at + GROUND + 1] = minY;
    data[at + GROUND + 2] = maxX;
    data[at + GROUND + 3] = maxY;
  }
}
