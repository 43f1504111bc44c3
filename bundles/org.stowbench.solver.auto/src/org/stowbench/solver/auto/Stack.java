package org.stowbench.solver.auto;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.core.rule.Lattice;

/**
 * Copies of one shape in rows, columns and layers, at a place within a {@link Block}.
 *
 * @param pitchX from one copy's start to the next one's, which a grid may make more than its length
 */
record Stack(
    Kind kind,
    Lattice.Shape shape,
    int alongX,
    int alongY,
    int alongZ,
    int pitchX,
    int pitchY,
    int x,
    int y,
    int z) {
  static Stack of(Hold hold, Kind kind, Lattice.Shape shape, int alongX, int alongY, int alongZ) {
    return new Stack(
        kind,
        shape,
        alongX,
        alongY,
        alongZ,
        hold.upToGrid(shape.length()),
        hold.upToGrid(shape.width()),
        0,
        0,
        0);
  }

  Stack moved(int dx, int dy, int dz) {
    return new Stack(kind, shape, alongX, alongY, alongZ, pitchX, pitchY, x + dx, y + dy, z + dz);
  }

  /** This stack with so many times the copies along an axis. */
  Stack repeated(int axis, int times) {
    return new Stack(
        kind,
        shape,
        alongX * (axis == 0 ? times : 1),
        alongY * (axis == 1 ? times : 1),
        alongZ * (axis == 2 ? times : 1),
        pitchX,
        pitchY,
        x,
        y,
        z);
  }

  /** Each copy as a stack of its own, the lower ones first. */
  Stream<Stack> singles() {
    Stack first = new Stack(kind, shape, 1, 1, 1, pitchX, pitchY, x, y, z);
    return IntStream.range(0, copies())
        .mapToObj(
            copy ->
                first.moved(
                    copy % alongX * pitchX,
                    copy / alongX % alongY * pitchY,
                    copy / alongX / alongY * shape.height()));
  }

  /** The weight per area that its top can still bear. */
  double strength() {
    return (kind.maxLoad() - (alongZ - 1) * kind.mass()) / shape.length() / shape.width();
  }

  int copies() {
    return alongX * alongY * alongZ;
  }

  int endX() {
    return x + (alongX - 1) * pitchX + shape.length();
  }

  int endY() {
    return y + (alongY - 1) * pitchY + shape.width();
  }

  int endZ() {
    return z + alongZ * shape.height();
  }
}
