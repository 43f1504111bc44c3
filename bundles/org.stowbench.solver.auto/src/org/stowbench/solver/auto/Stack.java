package org.stowbench.solver.auto;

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
