package org.stowbench.solver.auto;

import java.util.Arrays;
import java.util.List;
import org.stowbench.core.rule.Lattice;

/** Boxes that are placed as one cuboid. */
final class Block {
  /** Lower stacks come before those that rest on them. */
  final Stack[] stacks;

  final int length;
  final int width;
  final int height;
  final int boxes;

  /** The volume of the boxes, which may be less than the cuboid's. */
  final double volume;

  final double worth;
  final long weight;
  final double mass;

  /** The sums of mass times position along x, y and z, from the block's corner. */
  final double[] moment = new double[3];

  final int tallestBox;
  final int group;
  final int rank;

  /** The weight per area that its top can still bear. */
  final double strength;

  /** The same for any two blocks of the same copies. */
  final long contents;

  /** Tells blocks apart by what lies where. */
  final long layout;

  /** Is told of a block's boxes, and says whether to go on. */
  @FunctionalInterface
  interface BoxVisitor {
    boolean visit(Stack stack, int x, int y, int z);
  }

  private Block(Hold hold, Stack[] stacks, double strength) {
    this.stacks = stacks;
    this.strength = strength;
    int[] end = new int[3];
    int copies = 0;
    int tallest = 0;
    double filled = 0;
    double summedWorth = 0;
    double summedMass = 0;
    long summedWeight = 0;
    long contentsHash = 0;
    long layoutHash = 0;
    for (Stack stack : stacks) {
      Kind kind = stack.kind();
      Lattice.Shape shape = stack.shape();
      end[0] = Math.max(end[0], stack.endX());
      end[1] = Math.max(end[1], stack.endY());
      end[2] = Math.max(end[2], stack.endZ());
      tallest = Math.max(tallest, shape.height());
      copies += stack.copies();
      filled += stack.copies() * kind.volume();
      summedWorth += stack.copies() * kind.worth();
      summedWeight += stack.copies() * kind.weight();
      double stackMass = stack.copies() * kind.mass();
      summedMass += stackMass;
      moment[0] +=
          stackMass * (stack.x() + shape.massX() + (stack.alongX() - 1) * 0.5 * stack.pitchX());
      moment[1] +=
          stackMass * (stack.y() + shape.massY() + (stack.alongY() - 1) * 0.5 * stack.pitchY());
      moment[2] +=
          stackMass * (stack.z() + shape.massZ() + (stack.alongZ() - 1) * 0.5 * shape.height());
      contentsHash += stack.copies() * kind.hash();
      layoutHash =
          Hashes.of(
              Hashes.of(layoutHash + kind.index(), stack.x(), stack.y(), stack.z())
                  + kind.shapes().indexOf(shape),
              stack.alongX(),
              stack.alongY(),
              stack.alongZ());
    }
    length = end[0];
    width = end[1];
    height = end[2];
    boxes = copies;
    volume = filled;
    worth = summedWorth;
    weight = summedWeight;
    mass = summedMass;
    tallestBox = tallest;
    contents = contentsHash;
    layout = layoutHash;
    group = hold.group(stacks[0].kind());
    rank = hold.rank(stacks[0].kind());
  }

  static Block of(Hold hold, Stack stack) {
    return new Block(hold, new Stack[] {stack}, stack.strength());
  }

  /** A block of stacks none of which needs another's support. */
  static Block of(Hold hold, List<Stack> stacks) {
    return new Block(
        hold,
        stacks.toArray(Stack[]::new),
        stacks.stream().mapToDouble(Stack::strength).min().orElseThrow());
  }

  static Block single(Hold hold, Kind kind, Lattice.Shape shape) {
    return of(hold, Stack.of(hold, kind, shape, 1, 1, 1));
  }

  /** This block with the other one next to it along the axis. */
  Block joined(Hold hold, Block other, int axis) {
    Stack[] both = Arrays.copyOf(stacks, stacks.length + other.stacks.length);
    for (int i = 0; i < other.stacks.length; i++) {
      both[stacks.length + i] =
          other.stacks[i].moved(
              axis == 0 ? hold.upToGrid(length) : 0,
              axis == 1 ? hold.upToGrid(width) : 0,
              axis == 2 ? height : 0);
    }
    return new Block(
        hold, both, Math.min(other.strength, strength - (axis == 2 ? other.pressure() : 0)));
  }

  int extent(int axis) {
    return axis == 0 ? length : axis == 1 ? width : height;
  }

  /** The share of its outline that is at its full height, or within the tolerance of it. */
  double topShare(int tolerance) {
    double area = 0;
    for (Stack stack : stacks) {
      area +=
          height - stack.endZ() <= tolerance
              ? (double) (stack.endX() - stack.x()) * (stack.endY() - stack.y())
              : 0;
    }
    return Math.min(1, area / length / width);
  }

  /** Its weight per area of its base. */
  double pressure() {
    return mass / length / width;
  }

  /** Visits the boxes of the block placed at a corner, supports first. Says whether all went on. */
  boolean forEachBox(int x, int y, int z, BoxVisitor visitor) {
    for (Stack stack : stacks) {
      for (int k = 0; k < stack.alongZ(); k++) {
        for (int i = 0; i < stack.alongX(); i++) {
          for (int j = 0; j < stack.alongY(); j++) {
            if (!visitor.visit(
                stack,
                x + stack.x() + i * stack.pitchX(),
                y + stack.y() + j * stack.pitchY(),
                z + stack.z() + k * stack.shape().height())) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }
}
