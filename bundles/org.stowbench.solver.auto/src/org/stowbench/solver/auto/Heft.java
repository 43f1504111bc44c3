package org.stowbench.solver.auto;

import org.stowbench.core.rule.Lattice;

/** What a load's blocks add up to: how much there is, where it reaches, and where its mass lies. */
final class Heft {
  private static final int MOMENT = 0;
  private static final int VOLUME_MOMENT = 3;

  private final double[] sums = new double[6];
  private final int[] reach = {
    Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE, 0
  };
  private double volume;
  private double worth;
  private double mass;
  private long weight;
  private int boxes;

  void copyFrom(Heft other) {
    System.arraycopy(other.sums, 0, sums, 0, sums.length);
    System.arraycopy(other.reach, 0, reach, 0, reach.length);
    volume = other.volume;
    worth = other.worth;
    mass = other.mass;
    weight = other.weight;
    boxes = other.boxes;
  }

  void add(Block block, int x, int y, int z) {
    volume += block.volume;
    worth += block.worth;
    mass += block.mass;
    weight += block.weight;
    boxes += block.boxes;
    addAlong(block, 0, x, block.length);
    addAlong(block, 1, y, block.width);
    addAlong(block, 2, z, block.height);
  }

  /** Adds what balance needs to know of a piece. */
  void add(Piece piece) {
    Lattice.Shape shape = piece.shape();
    double[] centre = {shape.massX(), shape.massY(), shape.massZ()};
    mass += piece.kind().mass();
    for (int axis = 0; axis < 3; axis++) {
      sums[MOMENT + axis] += piece.kind().mass() * (piece.start(axis) + centre[axis]);
      extend(axis, piece.start(axis), piece.side(axis));
    }
  }

  private void addAlong(Block block, int axis, int start, int extent) {
    sums[MOMENT + axis] += block.moment[axis] + block.mass * start;
    sums[VOLUME_MOMENT + axis] += block.volume * (start + 0.5 * extent);
    extend(axis, start, extent);
  }

  private void extend(int axis, int start, int extent) {
    reach[axis] = Math.min(reach[axis], start);
    reach[axis + 3] = Math.max(reach[axis + 3], start + extent);
  }

  double volume() {
    return volume;
  }

  double worth() {
    return worth;
  }

  double mass() {
    return mass;
  }

  long weight() {
    return weight;
  }

  int boxes() {
    return boxes;
  }

  /** The sum of mass times position. */
  double moment(int axis) {
    return sums[MOMENT + axis];
  }

  /** The sum of volume times position. */
  double volumeMoment(int axis) {
    return sums[VOLUME_MOMENT + axis];
  }

  int low(int axis) {
    return reach[axis];
  }

  int high(int axis) {
    return reach[axis + 3];
  }
}
