package org.stowbench.solver.auto;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;

/** How much of a gap along each axis a row of the lot's boxes can fill. */
final class Reach {
  private static final int TABLE_BITS = 12;

  private final int[] shifts = new int[3];
  private final int[][] losses = new int[3][];

  Reach(Hold hold, Lot lot) {
    for (int axis = 0; axis < 3; axis++) {
      int shift = Math.max(0, 32 - Integer.numberOfLeadingZeros(hold.extent(axis)) - TABLE_BITS);
      int limit = hold.extent(axis) >> shift;
      BigInteger mask = BigInteger.ONE.shiftLeft(limit + 1).subtract(BigInteger.ONE);
      BigInteger sums = BigInteger.ONE;
      for (Map.Entry<Integer, Long> entry : copiesOfSides(lot, axis, shift).entrySet()) {
        long left = Math.min(entry.getValue(), limit / entry.getKey());
        for (long taken = 1; left > 0; left -= taken, taken = Math.min(2 * taken, left)) {
          sums = sums.or(sums.shiftLeft((int) taken * entry.getKey())).and(mask);
        }
      }
      shifts[axis] = shift;
      losses[axis] = new int[limit + 1];
      for (int gap = 1; gap <= limit; gap++) {
        losses[axis][gap] = sums.testBit(gap) ? 0 : losses[axis][gap - 1] + (1 << shift);
      }
    }
  }

  private static Map<Integer, Long> copiesOfSides(Lot lot, int axis, int shift) {
    Map<Integer, Long> copies = new TreeMap<>();
    for (int slot = 0; slot < lot.counts().length; slot++) {
      long count = lot.counts()[slot];
      lot.kinds().get(slot).shapes().stream()
          .map(
              shape ->
                  Math.max(
                      1,
                      (axis == 0 ? shape.length() : axis == 1 ? shape.width() : shape.height())
                          >> shift))
          .distinct()
          .forEach(side -> copies.merge(side, count, Long::sum));
    }
    return copies;
  }

  /** The part of a gap that no row of boxes fills. */
  int loss(int axis, int gap) {
    return losses[axis][gap >> shifts[axis]];
  }
}
