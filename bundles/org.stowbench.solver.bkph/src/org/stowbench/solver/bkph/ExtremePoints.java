package org.stowbench.solver.bkph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stowbench.core.rule.Lattice;

/** The places where the next box may go, each with its residual space along the three axes. */
final class ExtremePoints {
  private final Hold hold;
  private final List<Point> points = new ArrayList<>();

  /** A place, and the distances from it to the nearest box or wall. */
  record Point(int[] at, int[] space) {
    /** The merit (21) plus the sum of a box's sides, which is the same in every pose and place. */
    long merit() {
      return (long) space[0] + space[1] + space[2];
    }

    boolean mayTake(Lattice.Shape shape) {
      return shape.length() <= space[0] && shape.width() <= space[1] && shape.height() <= space[2];
    }

    /** Whether it is the better one: by merit, then the lower, then the nearer to the origin. */
    boolean precedes(Point other) {
      long difference = merit() - other.merit();
      for (int axis = 2; difference == 0 && axis >= 0; axis--) {
        difference = at[axis] - other.at[axis];
      }
      return difference < 0;
    }
  }

  ExtremePoints(Hold hold) {
    this.hold = hold;
    reset();
  }

  /** The points of an empty bin. */
  void reset() {
    points.clear();
    hold.floors()
        .forEach(
            z -> {
              add(new int[] {0, 0, z}, List.of());
              add(new int[] {hold.start(0), hold.start(1), z}, List.of());
            });
  }

  List<Point> all() {
    return points;
  }

  /** Takes the newest of the blocks into account. */
  void update(List<Block> blocks) {
    Block newest = blocks.get(blocks.size() - 1);
    points.removeIf(point -> !shrink(point, newest));
    for (int axis = 0; axis < 3; axis++) {
      int[] corner = {newest.low(0), newest.low(1), newest.low(2)};
      corner[axis] = newest.high(axis);
      add(project(corner, (axis + 1) % 3, blocks), blocks);
      add(project(corner, (axis + 2) % 3, blocks), blocks);
      if (hold.needsSupport()) {
        // A projection tends to slide off the top that would have carried the next box.
        add(corner, blocks);
      }
    }
  }

  /** The point moved towards the origin along the axis, until it meets a box or a wall. */
  private int[] project(int[] point, int axis, List<Block> blocks) {
    int reached = axis == Block.UP ? hold.floorUnder(point[axis]) : Math.min(0, point[axis]);
    for (Block block : blocks) {
      if (block.high(axis) <= point[axis]
          && block.high(axis) > reached
          && block.isInLine(point, axis)) {
        reached = block.high(axis);
      }
    }
    int[] projected = point.clone();
    projected[axis] = reached;
    return projected;
  }

  private void add(int[] place, List<Block> blocks) {
    int[] at = {onGrid(place[0]), onGrid(place[1]), place[2]};
    Point point =
        new Point(at, new int[] {hold.end(0) - at[0], hold.end(1) - at[1], hold.end(2) - at[2]});
    for (Point known : points) {
      if (Arrays.equals(known.at(), at)) {
        return;
      }
    }
    for (Block block : blocks) {
      if (!shrink(point, block)) {
        return;
      }
    }
    points.add(point);
  }

  private int onGrid(int coordinate) {
    return -Math.floorDiv(-coordinate, hold.step()) * hold.step();
  }

  /** Ends the point's residual space at the block, and says whether any is left. */
  private static boolean shrink(Point point, Block block) {
    int[] at = point.at();
    int[] space = point.space();
    for (int axis = 0; axis < 3; axis++) {
      if (block.high(axis) > at[axis] && block.isInLine(at, axis)) {
        space[axis] = Math.min(space[axis], block.low(axis) - at[axis]);
      }
    }
    return space[0] > 0 && space[1] > 0 && space[2] > 0;
  }
}
