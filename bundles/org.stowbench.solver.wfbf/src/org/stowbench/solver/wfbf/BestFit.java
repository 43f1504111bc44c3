package org.stowbench.solver.wfbf;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.model.Item;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.solve.Run;

/**
 * Puts an item at the allowed position of least rank: its height plus the distance of its centre of
 * mass from the upright axis through the apex. Among equals the least z, y, x and pose wins.
 *
 * <p>The paper scans every position. This finds the same one by taking rectangles of positions from
 * a queue, best first, and dropping at once those that a box, the support or the balance rules out.
 */
final class BestFit {
  private static final Comparator<Candidate> BY_RANK =
      Comparator.comparingDouble(Candidate::rank)
          .thenComparingInt(candidate -> candidate.patch().z())
          .thenComparingInt(Candidate::y)
          .thenComparingInt(Candidate::x)
          .thenComparingInt(candidate -> candidate.patch().pose());

  private final Draft draft;
  private final int step;
  private final Run run;
  private final Balance balance;
  private final Footing footing;
  private final List<Hint.Apart> separations;
  private final SortedSet<Integer> levels = new TreeSet<>(Set.of(0));
  private final PriorityQueue<Candidate> queue = new PriorityQueue<>(BY_RANK);

  /** A patch with its best position, which the rules may have refused already. */
  private record Candidate(Patch patch, int x, int y, double rank, boolean refused) {}

  BestFit(Draft draft, int step, Run run) {
    Lattice lattice = draft.lattice();
    this.draft = draft;
    this.step = onEveryGrid(step, draft);
    this.run = run;
    balance = new Balance(draft);
    footing = new Footing(draft);
    separations = lattice.problem().hints(draft.bin(), Hint.Apart.class);
    lattice.problem().fixedShelves(draft.bin()).forEach(shelf -> levels.add(lattice.steps(shelf)));
  }

  /** The spacing of those positions that the bin's grids allow too. */
  private static int onEveryGrid(int step, Draft draft) {
    long common = step;
    for (Hint.Grid grid : draft.lattice().problem().hints(draft.bin(), Hint.Grid.class)) {
      long other = draft.lattice().steps(grid.step());
      long divisor = BigInteger.valueOf(common).gcd(BigInteger.valueOf(other)).longValue();
      common = Math.min(Lattice.MAX_STEPS, common / divisor * other);
    }
    return (int) common;
  }

  /** Adds one copy of the item, and says whether there was a place for it. */
  boolean place(int item) {
    if (draft.lattice().weight(item) > draft.room().payload() - draft.weight()
        || mustStayApart(item)) {
      return false;
    }
    queue.clear();
    List<Lattice.Shape> shapes = draft.lattice().shapes(item);
    IntStream.range(0, shapes.size()).forEach(pose -> enqueueLevels(shapes.get(pose), pose));
    for (Candidate best = queue.poll(); best != null && !run.shouldStop(); best = queue.poll()) {
      run.spend(1);
      if (examine(best)) {
        balance.addNewest();
        levels.add(draft.maxZ(draft.size() - 1));
        return true;
      }
    }
    return false;
  }

  private boolean mustStayApart(int item) {
    Item newcomer = draft.lattice().problem().instance().items().get(item);
    for (Hint.Apart apart : separations) {
      Optional<String> own = apart.key().apply(newcomer);
      if (own.isPresent()
          && IntStream.range(0, draft.size())
              .mapToObj(box -> apart.key().apply(draft.item(box)))
              .anyMatch(other -> other.isPresent() && !other.equals(own))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Between two levels an item only ranks worse than on the lower one, and rests on nothing more.
   */
  private void enqueueLevels(Lattice.Shape shape, int pose) {
    Lattice.Room room = draft.room();
    int minX = -down(room.overhangX());
    int maxX = down(room.length() + room.overhangX() - shape.length());
    int minY = -down(room.overhangY());
    int maxY = down(room.width() + room.overhangY() - shape.width());
    for (int z : levels.headSet(room.height() - shape.height() + 1)) {
      enqueue(new Patch(shape, pose, z, minX, maxX, minY, maxY), null);
    }
  }

  /** Places the item at the candidate, or queues what is left of its patch. */
  private boolean examine(Candidate candidate) {
    Patch patch = candidate.patch();
    Lattice.Shape shape = patch.shape();
    int x = candidate.x();
    int y = candidate.y();
    if (!footing.mayHold(patch) || !balance.mayHold(patch)) {
      return false;
    }
    if (!candidate.refused()) {
      int blockers =
          draft.findOverlapping(
              x, y, patch.z(), x + shape.length(), y + shape.width(), patch.z() + shape.height());
      if (blockers > 0) {
        enqueueAround(patch, draft.found(0));
        return false;
      }
      if (!draft.hasRoom(shape, x, y, patch.z())) {
        // Only a shelf is left to be in the way, and it spans the whole patch.
        return false;
      }
      if (draft.add(shape, x, y, patch.z())) {
        if (balance.holdsWithNewest()) {
          return true;
        }
        draft.truncate(draft.size() - 1);
      }
    }
    enqueueHalves(candidate);
    return false;
  }

  private void enqueueAround(Patch patch, int box) {
    int before = down(draft.minX(box) - patch.shape().length());
    int after = -down(-draft.maxX(box));
    Patch between = patch.withX(before + step, after - step);
    enqueue(patch.withX(patch.minX(), before), null);
    enqueue(patch.withX(after, patch.maxX()), null);
    enqueue(between.withY(patch.minY(), down(draft.minY(box) - patch.shape().width())), null);
    enqueue(between.withY(-down(-draft.maxY(box)), patch.maxY()), null);
  }

  private void enqueueHalves(Candidate refused) {
    Patch patch = refused.patch();
    int length = patch.maxX() - patch.minX();
    int width = patch.maxY() - patch.minY();
    if (length > width) {
      int middle = down(patch.minX() + length / 2);
      enqueue(patch.withX(patch.minX(), middle), refused);
      enqueue(patch.withX(middle + step, patch.maxX()), refused);
    } else if (width > 0) {
      int middle = down(patch.minY() + width / 2);
      enqueue(patch.withY(patch.minY(), middle), refused);
      enqueue(patch.withY(middle + step, patch.maxY()), refused);
    }
  }

  private void enqueue(Patch patch, @Nullable Candidate refused) {
    if (patch.isEmpty()) {
      return;
    }
    double idealX = balance.apexX() - patch.shape().massX();
    double idealY = balance.apexY() - patch.shape().massY();
    int x = nearest(idealX, patch.minX(), patch.maxX());
    int y = nearest(idealY, patch.minY(), patch.maxY());
    // The paper squares this sum, which changes no comparison.
    double rank = patch.z() + Math.sqrt((x - idealX) * (x - idealX) + (y - idealY) * (y - idealY));
    queue.add(
        new Candidate(patch, x, y, rank, refused != null && refused.x() == x && refused.y() == y));
  }

  /** The grid point of the range that is nearest to the ideal; the lower of two. */
  private int nearest(double ideal, int least, int most) {
    return (int) Math.max(least, Math.min(most, Math.ceil(ideal / step - 0.5) * step));
  }

  private int down(int coordinate) {
    return Math.floorDiv(coordinate, step) * step;
  }
}
