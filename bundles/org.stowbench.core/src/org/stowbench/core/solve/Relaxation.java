package org.stowbench.core.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.rule.Lattice;

/** Items against a plain box-shaped space, with the space cut down to what the items can reach. */
final class Relaxation {
  /** Sums of sides are tabled only where steps times items stay below this. */
  private static final long TABLE_EFFORT = 50_000_000;

  private final Lattice lattice;
  private final int[] space;
  private final List<Piece> pieces = new ArrayList<>();

  /** An item with those of its extents that fit the space. */
  record Piece(Item item, List<int[]> extents) {}

  private Relaxation(Lattice lattice, int[] space, Predicate<Item> wanted) {
    this.lattice = lattice;
    this.space = space;
    List<Item> items = lattice.problem().instance().items();
    for (int index = 0; index < items.size(); index++) {
      List<int[]> extents =
          lattice.shapes(index).stream()
              .map(shape -> new int[] {shape.length(), shape.width(), shape.height()})
              .filter(
                  extent -> extent[0] <= space[0] && extent[1] <= space[1] && extent[2] <= space[2])
              .toList();
      if (!extents.isEmpty() && wanted.test(items.get(index))) {
        pieces.add(new Piece(items.get(index), extents));
      }
    }
    Arrays.setAll(
        space,
        axis ->
            Math.max(
                1, sums(axis).map(sums -> sums.previousSetBit(space[axis])).orElse(space[axis])));
  }

  /** The items that fit one type of bin. */
  static Relaxation ofBin(Lattice lattice, int bin) {
    Bin type = lattice.problem().instance().bins().get(bin);
    return new Relaxation(
        lattice,
        spaceOf(lattice.room(bin)),
        item -> item.weight().compareTo(type.maxWeight().orElse(item.weight())) <= 0);
  }

  /** Some of the items, in a space that holds any one of the bins. */
  static Relaxation ofEnvelope(Lattice lattice, Predicate<Item> wanted) {
    int[] envelope = new int[3];
    for (int bin = 0; bin < lattice.problem().instance().bins().size(); bin++) {
      int[] space = spaceOf(lattice.room(bin));
      Arrays.setAll(envelope, axis -> Math.max(envelope[axis], space[axis]));
    }
    return new Relaxation(lattice, envelope, wanted);
  }

  private static int[] spaceOf(Lattice.Room room) {
    return new int[] {
      room.length() + 2 * room.overhangX(), room.width() + 2 * room.overhangY(), room.height()
    };
  }

  /**
   * The lengths that rows of items can have along an axis, or a few more. Any packing can be pushed
   * into a corner until every box ends at such a length.
   */
  private Optional<BitSet> sums(int axis) {
    int limit = space[axis];
    Map<Integer, Long> copiesOfSide = new TreeMap<>();
    for (Piece piece : pieces) {
      piece.extents().stream()
          .map(extent -> extent[axis])
          .distinct()
          .forEach(side -> copiesOfSide.merge(side, (long) piece.item().quantity(), Long::sum));
    }
    if ((long) limit * (copiesOfSide.size() + 16) > TABLE_EFFORT) {
      return Optional.empty();
    }
    BitSet reached = new BitSet(limit + 1);
    reached.set(0);
    int[] used = new int[limit + 1];
    copiesOfSide.forEach(
        (side, copies) -> {
          Arrays.fill(used, 0);
          for (int sum = reached.nextClearBit(side);
              sum <= limit;
              sum = reached.nextClearBit(sum + 1)) {
            if (reached.get(sum - side) && used[sum - side] < copies) {
              reached.set(sum);
              used[sum] = used[sum - side] + 1;
            }
          }
        });
    return Optional.of(reached);
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** The usable length along an axis, in steps. */
  int space(int axis) {
    return space[axis];
  }

  /** The most volume that one bin can hold, in the instance's units. */
  BigDecimal capacity() {
    return pieces.isEmpty()
        ? BigDecimal.ZERO
        : lattice
            .length(space[0])
            .multiply(lattice.length(space[1]))
            .multiply(lattice.length(space[2]));
  }

  /** The most copies of the piece that one bin can hold. */
  double mostCopies(Piece piece) {
    int[] first = piece.extents().get(0);
    double byVolume =
        Math.floor(
            (double) space[0] / first[0] * space[1] / first[1] * space[2] / first[2] * (1 + 1e-12));
    double byRows = 1;
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      byRows *=
          space[axis]
              / piece.extents().stream().mapToInt(extent -> extent[along]).min().orElseThrow();
    }
    return Math.min(byVolume, byRows);
  }

  /** The least height, in steps, of a load of all pieces. */
  long leastHeight() {
    long tallest =
        pieces.stream()
            .mapToLong(
                piece -> piece.extents().stream().mapToInt(extent -> extent[2]).min().orElseThrow())
            .max()
            .orElse(0);
    long least =
        Math.max(
            tallest, DualFunctions.roundUp(DualFunctions.largestVolume(this, false) * space[2]));
    return least > space[2]
        ? least
        : sums(2).map(sums -> (long) sums.nextSetBit((int) least)).orElse(least);
  }
}
