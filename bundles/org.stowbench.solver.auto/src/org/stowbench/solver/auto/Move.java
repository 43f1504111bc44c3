package org.stowbench.solver.auto;

/**
 * A block at a place.
 *
 * @param block its place in the {@link BlockTable}
 */
record Move(int block, int x, int y, int z, float score) {}
