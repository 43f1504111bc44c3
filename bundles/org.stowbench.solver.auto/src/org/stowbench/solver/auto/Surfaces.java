package org.stowbench.solver.auto;

import java.util.Arrays;
import org.stowbench.core.rule.Lattice;

/** Level rectangles that boxes can rest on. */
final class Surfaces {
  private static final int STRIDE = 5;

  /** Least x and y, greatest x and y, and height. */
  private int[] data = new int[0];

  private double[] strengths = new double[0];
  private int count;

  void clear() {
    count = 0;
  }

  int count() {
    return count;
  }

  int minX(int surface) {
    return data[STRIDE * surface];
  }

  int minY(int surface) {
    return data[STRIDE * surface + 1];
  }

  int maxX(int surface) {
    return data[STRIDE * surface + 2];
  }

  int maxY(int surface) {
    return data[STRIDE * surface + 3];
  }

  void copyFrom(Surfaces other) {
    count = other.count;
    if (strengths.length < count) {
      data = other.data.clone();
      strengths = other.strengths.clone();
    } else {
      System.arraycopy(other.data, 0, data, 0, STRIDE * count);
      System.arraycopy(other.strengths, 0, strengths, 0, count);
    }
  }

  /** Adds a surface that can bear {@code strength} of weight per area. */
  void add(int minX, int minY, int maxX, int maxY, int z, double strength) {
    if (count == strengths.length) {
      strengths = Arrays.copyOf(strengths, 2 * count + 4);
      data = Arrays.copyOf(data, STRIDE * strengths.length);
    }
    int at = STRIDE * count;
    data[at] = minX;
    data[at + 1] = minY;
    data[at + 2] = maxX;
    data[at + 3] = maxY;
    data[at + 4] = z;
    strengths[count++] = strength;
  }

  /** Adds the tops of a block's highest stacks. */
  void addTops(Block block, int x, int y, int z, int tolerance, double strength) {
    for (Stack stack : block.stacks) {
      if (block.height - stack.endZ() <= tolerance) {
        add(
            x + stack.x(),
            y + stack.y(),
            x + stack.endX(),
            y + stack.endY(),
            z + stack.endZ(),
            strength);
      }
    }
  }

  /** Becomes the parts of other surfaces that can support something on a floor at height z. */
  void select(Surfaces all, int minX, int minY, int maxX, int maxY, int z, int tolerance) {
    count = 0;
    int[] from = all.data;
    for (int at = 0; at < STRIDE * all.count; at += STRIDE) {
      int drop = z - from[at + 4];
      if ((drop | tolerance - drop) >= 0
          && (from[at] - maxX & from[at + 1] - maxY & minX - from[at + 2] & minY - from[at + 3])
              < 0) {
        add(
            Math.max(minX, from[at]),
            Math.max(minY, from[at + 1]),
            Math.min(maxX, from[at + 2]),
            Math.min(maxY, from[at + 3]),
            from[at + 4],
            all.strengths[at / STRIDE]);
      }
    }
  }

  /** The area of the rectangle that lies over the surfaces. */
  long covered(int minX, int minY, int maxX, int maxY) {
    long area = 0;
    for (int at = 0; at < STRIDE * count; at += STRIDE) {
      area +=
          (long) Math.max(0, Math.min(maxX, data[at + 2]) - Math.max(minX, data[at]))
              * Math.max(0, Math.min(maxY, data[at + 3]) - Math.max(minY, data[at + 1]));
    }
    return area;
  }

  /** The strength of the weakest surface under the rectangle. */
  double weakest(int minX, int minY, int maxX, int maxY) {
    double weakest = Double.POSITIVE_INFINITY;
    for (int at = 0; at < STRIDE * count; at += STRIDE) {
      if ((data[at] - maxX & data[at + 1] - maxY & minX - data[at + 2] & minY - data[at + 3]) < 0
          && strengths[at / STRIDE] < weakest) {
        weakest = strengths[at / STRIDE];
      }
    }
    return weakest;
  }

  /** Whether every bottom box of a block at this corner has the support that the hold asks for. */
  boolean carry(Hold hold, Block block, int x, int y) {
    for (Stack stack : block.stacks) {
      if (stack.z() == 0 && !carry(hold, stack, x + stack.x(), y + stack.y())) {
        return false;
      }
    }
    return true;
  }

  private boolean carry(Hold hold, Stack stack, int x, int y) {
    int length = stack.endX() - stack.x();
    int width = stack.endY() - stack.y();
    long lacking = (long) length * width - covered(x, y, x + length, y + width);
    if (lacking <= 0) {
      return true;
    }
    if (hold.grid == 1 && lacking > (1 - hold.minArea) * length * width + 1e-6) {
      return false;
    }
    for (int i = stack.alongX() - 1; i >= 0; i--) {
      for (int j = stack.alongY() - 1; j >= 0; j--) {
        if (!carry(hold, stack.shape(), x + i * stack.pitchX(), y + j * stack.pitchY())) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean carry(Hold hold, Lattice.Shape shape, int x, int y) {
    int maxX = x + shape.length();
    int maxY = y + shape.width();
    long area = covered(x, y, maxX, maxY);
    if (area == 0 || area < hold.minArea * shape.length() * shape.width() - 1e-6) {
      return false;
    }
    return hold.corners == 0
        || corner(x, y) + corner(maxX - 1, y) + corner(x, maxY - 1) + corner(maxX - 1, maxY - 1)
            >= hold.corners;
  }

  private int corner(int x, int y) {
    return Long.signum(covered(x, y, x + 1, y + 1));
  }
}
