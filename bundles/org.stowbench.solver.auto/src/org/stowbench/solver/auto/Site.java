package org.stowbench.solver.auto;

import java.util.Arrays;

/**
 * One free space as blocks meet it: where in it a block would go, and what it would touch there.
 */
final class Site {
  /** A gap of this share of a block's side still counts as touching. */
  private static final float NEAR = 0.03f;

  /**
   * A neighbour beyond a face: its bounds on the other two axes, and its plane on the face's axis.
   */
  private static final int STRIDE = 5;

  private final Hold hold;
  private final int[] space = new int[6];
  private final boolean[] far = new boolean[3];
  private final Surfaces ground = new Surfaces();
  private final int[][] neighbours = new int[6][8 * STRIDE];
  private final int[] neighbourEnds = new int[6];
  private int anchorX;
  private int anchorY;
  private int x;
  private int y;
  private int z;

  Site(Hold hold) {
    this.hold = hold;
  }

  /** Turns to a space, and to its corner that is nearest to a corner of the bin. */
  void visit(Stowage stowage, int index) {
    for (int axis = 0; axis < 3; axis++) {
      space[axis] = stowage.spaces.bound(index, axis);
      space[axis + 3] = stowage.spaces.bound(index, axis + 3);
      far[axis] = stowage.spaces.startsFar(index, axis);
    }
    if (hold.needsSupport) {
      ground.select(
          stowage.surfaces, space[0], space[1], space[3], space[4], space[2], hold.tolerance);
      anchorAt(nearestSurface());
    }
  }

  /** Turns to the opposite end along each axis whose bit is set. */
  void flip(int axes) {
    for (int axis = 0; axis < 3; axis++) {
      far[axis] ^= (axes >> axis & 1) != 0;
    }
    if (hold.needsSupport) {
      anchorAt(nearestSurface());
    }
  }

  private int nearestSurface() {
    int nearest = 0;
    long least = Long.MAX_VALUE;
    for (int surface = 0; surface < ground.count(); surface++) {
      long distance =
          (long) (far[0] ? -ground.maxX(surface) : ground.minX(surface))
              + (far[1] ? -ground.maxY(surface) : ground.minY(surface));
      if (distance < least) {
        least = distance;
        nearest = surface;
      }
    }
    return nearest;
  }

  /** The number of surfaces at whose corner a block can start. */
  int anchors() {
    return hold.needsSupport ? ground.count() : 0;
  }

  /** Lets blocks start at a surface's corner. Says whether that is another place than before. */
  boolean anchorAt(int surface) {
    int oldX = anchorX;
    int oldY = anchorY;
    anchorX = far[0] ? ground.maxX(surface) : ground.minX(surface);
    anchorY = far[1] ? ground.maxY(surface) : ground.minY(surface);
    return anchorX != oldX || anchorY != oldY;
  }

  /**
   * Finds the place for a block that fits the space: against the space's sides if it has support
   * there, and else at the anchor. Says whether there is one.
   */
  boolean locate(Block block) {
    int lastX = hold.downToGrid(space[3] - block.length);
    int lastY = hold.downToGrid(space[4] - block.width);
    int sideX = far[0] ? lastX : space[0];
    int sideY = far[1] ? lastY : space[1];
    x = sideX;
    y = sideY;
    z = far[2] ? space[5] - block.height : space[2];
    if (!hold.needsSupport) {
      return true;
    }
    int groundX =
        Math.max(
            space[0],
            Math.min(
                lastX, far[0] ? hold.downToGrid(anchorX - block.length) : hold.upToGrid(anchorX)));
    int groundY =
        Math.max(
            space[1],
            Math.min(
                lastY, far[1] ? hold.downToGrid(anchorY - block.width) : hold.upToGrid(anchorY)));
    double overhang = 1 - hold.minArea;
    boolean triesSideX = groundX != sideX && Math.abs(groundX - sideX) <= overhang * block.length;
    boolean triesSideY = groundY != sideY && Math.abs(groundY - sideY) <= overhang * block.width;
    return triesSideX && triesSideY && rests(block, sideX, sideY)
        || triesSideX && rests(block, sideX, groundY)
        || triesSideY && rests(block, groundX, sideY)
        || rests(block, groundX, groundY);
  }

  private boolean rests(Block block, int atX, int atY) {
    x = atX;
    y = atY;
    return ground.carry(hold, block, x, y);
  }

  int x() {
    return x;
  }

  int y() {
    return y;
  }

  int z() {
    return z;
  }

  /** The middle of where a block of about this side would lie, along an axis. */
  double middle(int axis, double side) {
    double half = Math.min(side, space[axis + 3] - space[axis]) / 2;
    return far[axis] ? space[axis + 3] - half : space[axis] + half;
  }

  int floor() {
    return space[2];
  }

  /** The height from the space's floor to its ceiling. */
  int headroom() {
    return space[5] - space[2];
  }

  /** The weight per area that the ground under the located block can bear. */
  double strengthUnder(Block block) {
    return ground.weakest(x, y, x + block.length, y + block.width);
  }

  /** Gathers the walls and blocks around the space, for {@link #contact}. */
  void lookAround(Stowage stowage) {
    for (int face = 0; face < 6; face++) {
      int axis = face % 3;
      int wall = stowage.style().bound(hold, face);
      neighbourEnds[face] = 0;
      if (axis == 2) {
        wall = shelfAt(stowage, face, wall);
      }
      if (Math.abs(wall - space[face]) <= NEAR * (space[axis + 3] - space[axis])) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        addNeighbour(face, space[u], space[v], space[u + 3], space[v + 3], wall);
      }
    }
    int[] bounds = stowage.bounds();
    int reachX = (int) (NEAR * (space[3] - space[0]));
    int reachY = (int) (NEAR * (space[4] - space[1]));
    int reachZ = (int) (NEAR * (space[5] - space[2]));
    for (int at = 0; at < 6 * stowage.steps(); at += 6) {
      int gapX = Math.max(space[0] - bounds[at + 3], bounds[at] - space[3]);
      int gapY = Math.max(space[1] - bounds[at + 4], bounds[at + 1] - space[4]);
      int gapZ = Math.max(space[2] - bounds[at + 5], bounds[at + 2] - space[5]);
      if ((reachX - gapX | reachY - gapY | reachZ - gapZ) >= 0) {
        if ((gapY & gapZ) < 0) {
          addNeighbour(0, bounds, at);
        } else if ((gapX & gapZ) < 0) {
          addNeighbour(1, bounds, at);
        } else if ((gapX & gapY) < 0) {
          addNeighbour(2, bounds, at);
        }
      }
    }
  }

  /** The shelf that is the space's floor or ceiling, or else the wall. */
  private int shelfAt(Stowage stowage, int face, int wall) {
    for (int shelf : stowage.shelves()) {
      if (space[face] == (face == 2 ? shelf : shelf - hold.shelfThickness)) {
        return space[face];
      }
    }
    return wall;
  }

  private void addNeighbour(int axis, int[] bounds, int at) {
    int u = axis == 2 ? 0 : axis + 1;
    int v = axis == 0 ? 2 : axis - 1;
    boolean before = bounds[at + axis] < space[axis];
    addNeighbour(
        before ? axis : axis + 3,
        bounds[at + u],
        bounds[at + v],
        bounds[at + u + 3],
        bounds[at + v + 3],
        bounds[at + axis + (before ? 3 : 0)]);
  }

  private void addNeighbour(int face, int minU, int minV, int maxU, int maxV, int plane) {
    int at = neighbourEnds[face];
    if (at == neighbours[face].length) {
      neighbours[face] = Arrays.copyOf(neighbours[face], 2 * at);
    }
    int[] list = neighbours[face];
    list[at] = minU;
    list[at + 1] = minV;
    list[at + 2] = maxU;
    list[at + 3] = maxV;
    list[at + 4] = plane;
    neighbourEnds[face] = at + STRIDE;
  }

  /** The share of the located block's surface that touches walls or blocks, or nearly does. */
  float contact(Block block) {
    int length = block.length;
    int width = block.width;
    int height = block.height;
    long area =
        touch(0, x, length, y, width, z, height)
            + touch(1, y, width, z, height, x, length)
            + touch(2, z, height, x, length, y, width);
    return Math.min(
        1,
        area / (2 * ((float) length * width + (float) width * height + (float) height * length)));
  }

  private long touch(int axis, int start, int side, int u, int sideU, int v, int sideV) {
    int near = (int) (NEAR * side);
    long area = 0;
    if (start - space[axis] <= near) {
      area += touchFace(axis, start, near, u, u + sideU, v, v + sideV);
    }
    if (space[axis + 3] - start - side <= near) {
      area += touchFace(axis + 3, start + side, near, u, u + sideU, v, v + sideV);
    }
    return area;
  }

  private long touchFace(int face, int plane, int near, int minU, int maxU, int minV, int maxV) {
    int[] list = neighbours[face];
    long area = 0;
    for (int at = 0; at < neighbourEnds[face]; at += STRIDE) {
      long sharedU = Math.max(0, Math.min(maxU, list[at + 2]) - Math.max(minU, list[at]));
      long sharedV = Math.max(0, Math.min(maxV, list[at + 3]) - Math.max(minV, list[at + 1]));
      area += Math.abs(list[at + 4] - plane) <= near ? sharedU * sharedV : 0;
    }
    return area;
  }

  /** The share of the located block's rim along which a neighbour's top is level with its own. */
  float levelShare(Block block) {
    int top = z + block.height;
    long level = 0;
    for (int face = 0; face < 5; face += face == 1 ? 2 : 1) {
      boolean alongY = face % 3 == 0;
      int plane = alongY ? x + (face == 0 ? 0 : block.length) : y + (face == 1 ? 0 : block.width);
      int start = alongY ? y : x;
      int end = start + (alongY ? block.width : block.length);
      int rim = alongY ? 0 : 1;
      int[] list = neighbours[face];
      for (int at = 0; at < neighbourEnds[face]; at += STRIDE) {
        if (Math.abs(list[at + 3 - rim] - top) <= hold.tolerance
            && Math.abs(list[at + 4] - plane) <= 0.2f * (end - start)) {
          level += Math.max(0, Math.min(end, list[at + 2 + rim]) - Math.max(start, list[at + rim]));
        }
      }
    }
    return Math.min(1, level / (2f * (block.length + block.width)));
  }
}
