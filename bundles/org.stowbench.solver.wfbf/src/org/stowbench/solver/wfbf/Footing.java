package org.stowbench.solver.wfbf;

import java.util.List;
import java.util.stream.IntStream;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;

/** Tells where the tops in a draft cannot give an item the support that the rules ask for. */
final class Footing {
  private final Draft draft;
  private final boolean needed;
  private final double minArea;
  private final int corners;
  private final int[] floors;

  Footing(Draft draft) {
    Lattice lattice = draft.lattice();
    List<Hint.Resting> demands = lattice.problem().hints(draft.bin(), Hint.Resting.class);
    this.draft = draft;
    needed = !demands.isEmpty();
    minArea =
        demands.stream().mapToDouble(demand -> demand.minArea().doubleValue()).max().orElse(0);
    corners = demands.stream().mapToInt(Hint.Resting::corners).max().orElse(0);
    floors =
        IntStream.concat(
                IntStream.of(0),
                lattice.problem().fixedShelves(draft.bin()).stream().mapToInt(lattice::steps))
            .toArray();
  }

  /** False only if no position of the patch has enough area, or enough corners, over a top. */
  boolean mayHold(Patch patch) {
    if (!needed || reachesFloor(patch.z())) {
      return true;
    }
    int length = patch.shape().length();
    int width = patch.shape().width();
    int count =
        draft.findOverlapping(
            patch.minX(),
            patch.minY(),
            patch.z() - draft.tolerance() - 1,
            patch.maxX() + length,
            patch.maxY() + width,
            patch.z());
    double area = 0;
    int reached = 0;
    for (int i = 0; i < count; i++) {
      int box = draft.found(i);
      if (draft.maxZ(box) <= patch.z()) {
        area +=
            (double)
                    longestOverlap(
                        patch.minX(), patch.maxX(), length, draft.minX(box), draft.maxX(box))
                * longestOverlap(
                    patch.minY(), patch.maxY(), width, draft.minY(box), draft.maxY(box));
        int alongX = endsOver(patch.minX(), patch.maxX(), length, draft.minX(box), draft.maxX(box));
        int alongY = endsOver(patch.minY(), patch.maxY(), width, draft.minY(box), draft.maxY(box));
        reached |= (alongY & 1) * alongX | (alongY >> 1) * (alongX << 2);
      }
    }
    return area > 0
        && area * (1 + 1e-9) >= minArea * length * width
        && Integer.bitCount(reached) >= corners;
  }

  private boolean reachesFloor(int z) {
    for (int floor : floors) {
      if (floor <= z && z - floor <= draft.tolerance()) {
        return true;
      }
    }
    return false;
  }

  /** The most that a side which starts from {@code first} to {@code last} shares with a top. */
  private static int longestOverlap(int first, int last, int side, int start, int end) {
    return Math.min(side, Math.min(last + side, end) - Math.max(first, start));
  }

  /** One bit for each end of such a side that can lie over the top. */
  private static int endsOver(int first, int last, int side, int start, int end) {
    return (first < end && last >= start ? 1 : 0)
        | (first + side <= end && last + side > start ? 2 : 0);
  }
}
