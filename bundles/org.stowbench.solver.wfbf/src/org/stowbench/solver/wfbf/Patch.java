package org.stowbench.solver.wfbf;

import org.stowbench.core.rule.Lattice;

/**
 * A rectangle of positions for one shape at one height. The bounds are those of the shape's lowest
 * corner, are included, and lie on the grid.
 *
 * @param pose the shape's place among its item's shapes
 */
record Patch(Lattice.Shape shape, int pose, int z, int minX, int maxX, int minY, int maxY) {
  boolean isEmpty() {
    return minX > maxX || minY > maxY;
  }

  Patch withX(int from, int to) {
    return new Patch(shape, pose, z, Math.max(minX, from), Math.min(maxX, to), minY, maxY);
  }

  Patch withY(int from, int to) {
    return new Patch(shape, pose, z, minX, maxX, Math.max(minY, from), Math.min(maxY, to));
  }
}
