package org.stowbench.solver.bkph;

import org.stowbench.core.rule.Lattice;

/** A box in a knapsack, in steps. Axes are numbered 0, 1 and 2. Balancing moves a copy of it. */
final class Block {
  static final int UP = 2;

  private final int box;
  private final Lattice.Shape shape;
  private final double weight;
  private final int[] low;
  private final int[] high;

  Block(int box, Lattice.Shape shape, double weight, int[] corner) {
    this.box = box;
    this.shape = shape;
    this.weight = weight;
    low = corner.clone();
    high = new int[] {low[0] + shape.length(), low[1] + shape.width(), low[2] + shape.height()};
  }

  Block copy() {
    return new Block(box, shape, weight, low);
  }

  /** Its number in the {@link Cargo}. */
  int box() {
    return box;
  }

  Lattice.Shape shape() {
    return shape;
  }

  double weight() {
    return weight;
  }

  int low(int axis) {
    return low[axis];
  }

  int high(int axis) {
    return high[axis];
  }

  double centre(int axis) {
    return low[axis] + (axis == 0 ? shape.massX() : axis == 1 ? shape.massY() : shape.massZ());
  }

  void move(int axis, int distance) {
    low[axis] += distance;
    high[axis] += distance;
  }

  /** Whether the two would meet if one slid along the axis. */
  boolean faces(Block other, int axis) {
    int second = (axis + 1) % 3;
    int third = (axis + 2) % 3;
    return low[second] < other.high[second]
        && other.low[second] < high[second]
        && low[third] < other.high[third]
        && other.low[third] < high[third];
  }

  /**
   * Whether the line through the point along the axis runs through the block, or its near faces.
   */
  boolean isInLine(int[] point, int axis) {
    int second = (axis + 1) % 3;
    int third = (axis + 2) % 3;
    return low[second] <= point[second]
        && point[second] < high[second]
        && low[third] <= point[third]
        && point[third] < high[third];
  }
}
