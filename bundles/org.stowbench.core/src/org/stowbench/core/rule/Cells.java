package org.stowbench.core.rule;

import java.util.Arrays;

/**
 * Numbered boxes filed in a grid of cells, so that those near a place are found without looking at
 * all. It only narrows a search: callers test the candidates exactly.
 */
final class Cells {
  private static final int FEW_BOXES = 200;
  private static final int BOXES_PER_CELL = 4;

  private final double[] perLength = new double[3];
  private final int[] counts = new int[3];
  private final int[][] members;
  private final int[] sizes;
  private final int[] from = new int[3];
  private final int[] to = new int[3];
  private int[] seenInQuery = new int[64];
  private int query;
  private int[] found = new int[64];

  /**
   * A grid over a space from the origin to {@code size}, for about so many boxes.
   *
   * @param inBoxes the same size, counted in typical boxes along each axis
   */
  Cells(double[] size, double[] inBoxes, double expectedBoxes) {
    double cells = expectedBoxes < FEW_BOXES ? 1 : expectedBoxes / BOXES_PER_CELL;
    Arrays.fill(counts, 1);
    while (2.0 * counts[0] * counts[1] * counts[2] <= cells) {
      int longest = 0;
      for (int axis = 1; axis < 3; axis++) {
        if (inBoxes[axis] / counts[axis] > inBoxes[longest] / counts[longest]) {
          longest = axis;
        }
      }
      counts[longest] *= 2;
    }
    Arrays.setAll(perLength, axis -> counts[axis] / size[axis]);
    sizes = new int[counts[0] * counts[1] * counts[2]];
    members = new int[sizes.length][0];
  }

  /** Chooses the region, edges included, that the next add, remove or find is about. */
  Cells within(double x0, double y0, double z0, double x1, double y1, double z1) {
    if (sizes.length > 1) {
      span(0, x0, x1);
      span(1, y0, y1);
      span(2, z0, z1);
    }
    return this;
  }

  private void span(int axis, double low, double high) {
    from[axis] = Math.max(0, Math.min(counts[axis] - 1, (int) (low * perLength[axis])));
    to[axis] = Math.max(0, Math.min(counts[axis] - 1, (int) (high * perLength[axis])));
  }

  /** Files a box. Boxes are numbered from 0 in the order of filing. */
  void add(int box) {
    if (box == found.length) {
      found = Arrays.copyOf(found, 2 * box);
      seenInQuery = Arrays.copyOf(seenInQuery, 2 * box);
    }
    for (int x = from[0]; x <= to[0]; x++) {
      for (int y = from[1]; y <= to[1]; y++) {
        for (int cell = cell(x, y, from[2]); cell <= cell(x, y, to[2]); cell++) {
          if (sizes[cell] == members[cell].length) {
            members[cell] = Arrays.copyOf(members[cell], 2 * sizes[cell] + 8);
          }
          members[cell][sizes[cell]++] = box;
        }
      }
    }
  }

  /** Removes the box filed last. */
  void removeLast() {
    for (int x = from[0]; x <= to[0]; x++) {
      for (int y = from[1]; y <= to[1]; y++) {
        for (int cell = cell(x, y, from[2]); cell <= cell(x, y, to[2]); cell++) {
          sizes[cell]--;
        }
      }
    }
  }

  /** Counts the candidates, which {@link #found} then holds. */
  int find() {
    if (sizes.length == 1) {
      return sizes[0];
    }
    if (++query == Integer.MAX_VALUE) {
      Arrays.fill(seenInQuery, 0);
      query = 1;
    }
    int count = 0;
    for (int x = from[0]; x <= to[0]; x++) {
      for (int y = from[1]; y <= to[1]; y++) {
        for (int cell = cell(x, y, from[2]); cell <= cell(x, y, to[2]); cell++) {
          for (int i = 0; i < sizes[cell]; i++) {
            int box = members[cell][i];
            if (seenInQuery[box] != query) {
              seenInQuery[box] = query;
              found[count++] = box;
            }
          }
        }
      }
    }
    return count;
  }

  int[] found() {
    return sizes.length == 1 ? members[0] : found;
  }

  private int cell(int x, int y, int z) {
    return (x * counts[1] + y) * counts[2] + z;
  }
}
