package org.stowbench.core.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Fekete and Schepers' bound. A dual feasible function rescales lengths so that what fitted side by
 * side still does, so the rescaled volume is a bound too. Its families here cover Martello,
 * Pisinger and Vigo's L1 and L2. An item that may turn counts with its least rescaled volume.
 */
final class DualFunctions {
  /** The most products that are worked out. */
  private static final double EFFORT = 3_000_000;

  private static final int MOST_FUNCTIONS = 24;
  private static final int MOST_PARTS = 5;

  private DualFunctions() {}

  /** Rounds up a sum of doubles, but never because of its rounding errors. */
  static long roundUp(double sum) {
    return (long) Math.ceil(sum * (1 - 1e-10));
  }

  /** The largest rescaled volume of the pieces, in bins. Heights may be left as they are. */
  static double largestVolume(Relaxation relaxation, boolean rescaleHeights) {
    List<int[]> extents =
        relaxation.pieces().stream().flatMap(piece -> piece.extents().stream()).toList();
    int count =
        (int)
            Math.max(1, Math.min(MOST_FUNCTIONS, Math.cbrt(EFFORT / Math.max(1, extents.size()))));
    int[] ends = relaxation.pieces().stream().mapToInt(piece -> piece.extents().size()).toArray();
    Arrays.parallelPrefix(ends, Integer::sum);
    double[] copies =
        relaxation.pieces().stream().mapToDouble(piece -> piece.item().quantity()).toArray();
    List<double[]> alongY = rescaled(extents, 1, relaxation.space(1), count);
    List<double[]> alongZ = rescaled(extents, 2, relaxation.space(2), rescaleHeights ? count : 1);
    double largest = 0;
    for (double[] x : rescaled(extents, 0, relaxation.space(0), count)) {
      for (double[] y : alongY) {
        for (double[] z : alongZ) {
          largest = Math.max(largest, volume(x, y, z, ends, copies));
        }
      }
    }
    return largest;
  }

  private static double volume(double[] x, double[] y, double[] z, int[] ends, double[] copies) {
    double volume = 0;
    int extent = 0;
    for (int piece = 0; piece < ends.length; piece++) {
      double least = 1;
      for (; extent < ends[piece]; extent++) {
        double product = x[extent] * y[extent] * z[extent];
        least = product < least ? product : least;
      }
      volume += least * copies[piece];
    }
    return volume;
  }

  /**
   * Every extent's share of the space along the axis, under each of up to {@code count} functions.
   */
  private static List<double[]> rescaled(List<int[]> extents, int axis, long space, int count) {
    int[] sides = extents.stream().mapToInt(extent -> extent[axis]).toArray();
    List<IntToDoubleFunction> functions = new ArrayList<>();
    functions.add(side -> (double) side / space);
    for (int parts = 1; parts <= MOST_PARTS; parts++) {
      long k = parts;
      functions.add(
          side ->
              side * (k + 1) % space == 0
                  ? (double) side / space
                  : (double) (side * (k + 1) / space) / k);
    }
    int[] small =
        Arrays.stream(sides)
            .map(side -> (int) Math.min(side, space - side + 1))
            .filter(side -> 2L * side <= space)
            .distinct()
            .sorted()
            .toArray();
    int thresholds = Math.min(small.length, (count - functions.size() + 1) / 2);
    for (int i = 1; i <= thresholds; i++) {
      int least = small[i * small.length / thresholds - 1];
      double slots = space / least;
      functions.add(side -> side > space - least ? 1 : side < least ? 0 : (double) side / space);
      functions.add(
          side ->
              2L * side > space
                  ? 1 - (space - side) / least / slots
                  : side < least ? 0 : 1 / slots);
    }
    return functions.stream()
        .limit(count)
        .map(function -> Arrays.stream(sides).mapToDouble(function).toArray())
        .toList();
  }
}
