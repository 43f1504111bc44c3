package org.stowbench.solver.auto;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/**
 * As many equal tiles as it finds room for on a rectangle, each lying either way. A rectangle is
 * cut in two, or into a pinwheel of five, and so are the parts (Morabito and Morales 1998).
 */
final class Tiling {
  private static final int MOST_MARKS = 600;

  private final int along;
  private final int across;
  private final Marks xs;
  private final Marks ys;

  /** The best count for each pair of marks, and the cuts that give it; none for plain rows. */
  private final int[][] counts;

  private final int[][][] cuts;
  private long effort;

  /** Rows of tiles that all lie one way, the first with its corner at x and y. */
  record Patch(int x, int y, boolean isTurned, int alongX, int alongY) {}

  /** The lengths along one side at which a cut can be of use. */
  private static final class Marks {
    private final int[] lengths;

    /** The mark at or below the difference of two. */
    private final int[][] minus;

    Marks(int side, int one, int other) {
      NavigableSet<Integer> sums = new TreeSet<>();
      for (long first = 0; first <= side; first += one) {
        for (long sum = first; sum <= side; sum += other) {
          sums.add((int) sum);
        }
      }
      lengths =
          sums.stream()
              .mapToInt(sum -> sums.headSet(side - sum, true).last())
              .distinct()
              .sorted()
              .toArray();
      minus = new int[lengths.length][];
      for (int mark = 0; mark < lengths.length; mark++) {
        minus[mark] = new int[mark + 1];
        for (int less = 0; less <= mark; less++) {
          int found = Arrays.binarySearch(lengths, lengths[mark] - lengths[less]);
          minus[mark][less] = found < 0 ? -2 - found : found;
        }
      }
    }

    int last() {
      return lengths.length - 1;
    }
  }

  private Tiling(int length, int width, int along, int across) {
    this.along = along;
    this.across = across;
    xs = new Marks(length, along, across);
    ys = new Marks(width, along, across);
    counts = new int[xs.lengths.length][ys.lengths.length];
    cuts = new int[xs.lengths.length][ys.lengths.length][0];
  }

  /**
   * The tiling that a few passes of so many looks at a cut find; none if the tiles are too small
   * for it.
   */
  static Optional<Tiling> of(int length, int width, int along, int across, long looks) {
    double marksX = marks(length, along, across);
    double marksY = marks(width, along, across);
    if (Math.max(marksX, marksY) > MOST_MARKS || marksX * marksY * (marksX + marksY) / 4 > looks) {
      return Optional.empty();
    }
    Tiling tiling = new Tiling(length, width, along, across);
    tiling.fillTable(0);
    tiling.cutInFive(tiling.xs.last(), tiling.ys.last(), looks);
    if (tiling.count() < tiling.bound(tiling.xs.last(), tiling.ys.last())) {
      tiling.fillTable(tiling.effort + looks);
      tiling.cutInFive(tiling.xs.last(), tiling.ys.last(), tiling.effort + looks);
    }
    return Optional.of(tiling);
  }

  /** About how many sums of the two sides there are up to a length. */
  private static double marks(int side, int one, int other) {
    return Math.min(
        (double) side / BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).intValue() + 1,
        (1 + (double) side / one) * (2 + (double) side / other) / 2);
  }

  private void fillTable(long lastLook) {
    for (int x = 1; x <= xs.last(); x++) {
      for (int y = 1; y <= ys.last(); y++) {
        counts[x][y] = Math.max(counts[x][y], Math.max(inRows(x, y, false), inRows(x, y, true)));
        cutInTwo(x, y);
        cutInFive(x, y, lastLook);
      }
    }
  }

  private int inRows(int x, int y, boolean isTurned) {
    return xs.lengths[x]
        / (isTurned ? across : along)
        * (ys.lengths[y] / (isTurned ? along : across));
  }

  private long bound(int x, int y) {
    return (long) xs.lengths[x] * ys.lengths[y] / ((long) along * across);
  }

  /** A cut in two is a pinwheel whose other parts are empty. */
  private void cutInTwo(int x, int y) {
    for (int at = 1; 2L * xs.lengths[at] <= xs.lengths[x]; at++, effort++) {
      consider(x, y, counts[at][y] + counts[xs.minus[x][at]][y], at, at, y, y);
    }
    for (int at = 1; 2L * ys.lengths[at] <= ys.lengths[y]; at++, effort++) {
      consider(x, y, counts[x][at] + counts[x][ys.minus[y][at]], x, x, at, at);
    }
  }

  private void cutInFive(int x, int y, long lastLook) {
    long bound = bound(x, y);
    for (int left = 1; left < x && counts[x][y] < bound && effort < lastLook; left++) {
      int[] upperLeft = counts[left];
      int[] upperRight = counts[xs.minus[x][left]];
      for (int right = left + 1; right < x; right++) {
        int[] lowerLeft = counts[right];
        int[] lowerRight = counts[xs.minus[x][right]];
        int[] middle = counts[xs.minus[right][left]];
        for (int high = 2; high < y; high++) {
          int outer = lowerRight[high] + upperRight[ys.minus[y][high]];
          for (int low = 1; low < high; low++) {
            int count =
                outer + lowerLeft[low] + upperLeft[ys.minus[y][low]] + middle[ys.minus[high][low]];
            consider(x, y, count, left, right, low, high);
          }
        }
        effort += y * y / 2;
      }
    }
  }

  private void consider(int x, int y, int count, int left, int right, int low, int high) {
    if (count > counts[x][y]) {
      counts[x][y] = count;
      cuts[x][y] = new int[] {left, right, low, high};
    }
  }

  int count() {
    return counts[xs.last()][ys.last()];
  }

  /** The looks at cuts that it took. */
  long effort() {
    return effort;
  }

  List<Patch> patches() {
    List<Patch> patches = new ArrayList<>();
    collect(xs.last(), ys.last(), 0, 0, patches);
    return patches;
  }

  private void collect(int x, int y, int atX, int atY, List<Patch> patches) {
    int[] cut = cuts[x][y];
    if (cut.length > 0) {
      int left = cut[0];
      int right = cut[1];
      int low = cut[2];
      int high = cut[3];
      int leftX = atX + xs.lengths[left];
      int lowY = atY + ys.lengths[low];
      collect(right, low, atX, atY, patches);
      collect(xs.minus[x][right], high, atX + xs.lengths[right], atY, patches);
      collect(left, ys.minus[y][low], atX, lowY, patches);
      collect(xs.minus[right][left], ys.minus[high][low], leftX, lowY, patches);
      collect(xs.minus[x][left], ys.minus[y][high], leftX, atY + ys.lengths[high], patches);
    } else if (counts[x][y] > 0) {
      boolean isTurned = inRows(x, y, true) > inRows(x, y, false);
      patches.add(
          new Patch(
              atX,
              atY,
              isTurned,
              xs.lengths[x] / (isTurned ? across : along),
              ys.lengths[y] / (isTurned ? along : across)));
    }
  }
}
