package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.rule.Lattice;

/** One box of a load, with its lowest corner. */
record Piece(Kind kind, Lattice.Shape shape, int x, int y, int z) {
  /** The stowage's boxes that are not kept, supports first. */
  static List<Piece> allOf(Stowage stowage) {
    List<Piece> pieces = new ArrayList<>(stowage.heft.boxes());
    for (int step = stowage.keptSteps(); step < stowage.steps(); step++) {
      stowage
          .block(step)
          .forEachBox(
              stowage.bound(step, 0),
              stowage.bound(step, 1),
              stowage.bound(step, 2),
              (stack, x, y, z) -> pieces.add(new Piece(stack.kind(), stack.shape(), x, y, z)));
    }
    return pieces;
  }

  int start(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  int side(int axis) {
    return side(shape, axis);
  }

  static int side(Lattice.Shape shape, int axis) {
    return axis == 0 ? shape.length() : axis == 1 ? shape.width() : shape.height();
  }

  int end(int axis) {
    return start(axis) + side(axis);
  }

  Piece at(int axis, int start) {
    return new Piece(
        kind, shape, axis == 0 ? start : x, axis == 1 ? start : y, axis == 2 ? start : z);
  }

  /** The piece in a stretch of an axis that is turned end for end. */
  Piece mirrored(int axis, int from, int to) {
    return at(axis, from + (to - end(axis)));
  }

  /** Another box in this one's place. */
  Piece replaced(Kind otherKind, Lattice.Shape otherShape) {
    return new Piece(otherKind, otherShape, x, y, z);
  }

  boolean hasExtentOf(Lattice.Shape other) {
    return shape.length() == other.length()
        && shape.width() == other.width()
        && shape.height() == other.height();
  }
}
