package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.rule.Lattice;

/**
 * Decides whether a few boxes fit one bin, rules aside. Two boxes miss each other only if one lies
 * before the other along some axis, so it branches on that, as Martello, Pisinger, Vigo, den Boef
 * and Korst (2007) do. It finds packings that no placing into corners can build.
 */
final class Puzzle {
  static final int MOST_BOXES = Integer.SIZE;

  /** So many looks at a pair of boxes make a unit of work. */
  private static final int LOOKS_PER_WORK = 400;

  /** A puzzle does not watch the clock, so it gets no more looks than take a moment. */
  private static final long MOST_LOOKS = 6_000_000;

  private final Hold hold;
  private final int[] space;

  /** By kind, the shapes that fit, one for each outline; null until they are needed. */
  private final Lattice.Shape[] @Nullable [] outlines;

  private final List<Precedence[]> levels = new ArrayList<>();
  private final Lattice.Shape[][] shapes = new Lattice.Shape[MOST_BOXES][0];
  private final int[] chosenShapes = new int[MOST_BOXES];

  /** How often each pair of boxes has been found to have no room. */
  private final int[][] clashes = new int[MOST_BOXES][MOST_BOXES];

  private List<Kind> boxes = List.of();
  private int count;
  private Predicate<Puzzle> isWanted = any -> true;
  private Precedence[] solved = new Precedence[0];
  private long nodesLeft;
  private long looks;
  private boolean hasFitted;
  private boolean isCutShort;
  private long unpaidLooks;

  enum Answer {
    FITS,
    NEVER,
    UNKNOWN
  }

  /** A puzzle for any boxes under a ceiling. It belongs to one thread. */
  Puzzle(Hold hold, int ceiling) {
    this.hold = hold;
    space = new int[] {hold.extent(0), hold.extent(1), Math.min(ceiling, hold.extent(2))};
    outlines = new Lattice.Shape[hold.cargo.kinds.size()][];
  }

  private Lattice.Shape[] outlines(Kind kind) {
    Lattice.Shape[] known = outlines[kind.index()];
    if (known == null) {
      List<Lattice.Shape> distinct = new ArrayList<>();
      for (Lattice.Shape shape : kind.shapes()) {
        if (hold.fits(shape)
            && shape.height() <= space[2]
            && distinct.stream().noneMatch(new Piece(kind, shape, 0, 0, 0)::hasExtentOf)) {
          distinct.add(shape);
        }
      }
      known = distinct.toArray(Lattice.Shape[]::new);
      outlines[kind.index()] = known;
    }
    return known;
  }

  /**
   * Searches until a packing is wanted, none is left, or so many nodes are used up. The boxes stand
   * largest first, with the copies of a kind together.
   */
  Answer solve(List<Kind> toPack, long mostNodes, Predicate<Puzzle> wanted, Hand hand) {
    boxes = toPack;
    count = boxes.size();
    boolean hasCopies = false;
    for (int box = 0; box < count; box++) {
      shapes[box] = outlines(boxes.get(box));
      if (shapes[box].length == 0) {
        return Answer.NEVER;
      }
      hasCopies |= isCopy(box, box - 1);
      Arrays.fill(clashes[box], 0, box, 0);
    }
    Precedence[] root = level(0);
    for (int axis = 0; axis < 3; axis++) {
      // Copies are numbered along x, which a mirror there would undo.
      root[axis].clear(count, axis > 0 || !hasCopies);
      for (int box = 0; box < count; box++) {
        int least = Integer.MAX_VALUE;
        for (Lattice.Shape shape : shapes[box]) {
          least = Math.min(least, Piece.side(shape, axis));
        }
        root[axis].setSide(box, least);
      }
    }
    isWanted = wanted;
    nodesLeft = mostNodes;
    hasFitted = false;
    isCutShort = false;
    looks = 0;
    search(0, 0);
    unpaidLooks += looks;
    hand.spend(unpaidLooks / LOOKS_PER_WORK);
    unpaidLooks %= LOOKS_PER_WORK;
    return hasFitted ? Answer.FITS : isCutShort ? Answer.UNKNOWN : Answer.NEVER;
  }

  private boolean isCopy(int box, int of) {
    return of >= 0 && boxes.get(box).index() == boxes.get(of).index();
  }

  private Precedence[] level(int depth) {
    if (depth == levels.size()) {
      levels.add(Arrays.stream(space).mapToObj(Precedence::new).toArray(Precedence[]::new));
    }
    return levels.get(depth);
  }

  private Precedence[] branch(int depth) {
    Precedence[] next = level(depth + 1);
    for (int axis = 0; axis < 3; axis++) {
      next[axis].copyFrom(level(depth)[axis]);
    }
    return next;
  }

  /** The first {@code turned} boxes have their shapes. Says whether the search is to end. */
  private boolean search(int depth, int turned) {
    looks += count * count + 10;
    if (--nodesLeft < 0 || looks > MOST_LOOKS) {
      isCutShort = true;
      return true;
    }
    Precedence[] axes = level(depth);
    if (!propagate(axes)) {
      return false;
    }
    int pair = tightestOverlap(axes, turned);
    if (pair >= 0) {
      return separate(depth, turned, pair / MOST_BOXES, pair % MOST_BOXES);
    }
    if (turned < count) {
      return turn(depth, turned);
    }
    hasFitted = true;
    solved = axes;
    return isWanted.test(this);
  }

  /** Orders the pairs that have one way left. Says whether every pair has a way. */
  private boolean propagate(Precedence[] axes) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int one = 1; one < count; one++) {
        for (int rest = unrelated(axes, one); rest != 0; rest &= rest - 1 & unrelated(axes, one)) {
          int other = Integer.numberOfTrailingZeros(rest);
          int ways = ways(axes, one, other);
          if (Integer.bitCount(ways) < 2) {
            if (ways == 0 || !order(axes, one, other, Integer.numberOfTrailingZeros(ways))) {
              clashes[one][other]++;
              return false;
            }
            changed = true;
          }
        }
      }
    }
    return true;
  }

  /** The boxes with lower numbers that are not known to lie apart from this one. */
  private static int unrelated(Precedence[] axes, int box) {
    return ~(axes[0].apartFrom(box) | axes[1].apartFrom(box) | axes[2].apartFrom(box))
        & (1 << box) - 1;
  }

  /** A bit for each way to part two boxes: twice the axis, plus 1 if the other comes first. */
  private static int ways(Precedence[] axes, int one, int other) {
    int ways = 0;
    for (int axis = 0; axis < 3; axis++) {
      ways |= (~axes[axis].slack(one, other) >>> 31) << 2 * axis;
      ways |= (~axes[axis].slack(other, one) >>> 31) << 2 * axis + 1;
    }
    return ways;
  }

  private static int slack(Precedence[] axes, int one, int other, int way) {
    return way % 2 == 0 ? axes[way / 2].slack(one, other) : axes[way / 2].slack(other, one);
  }

  private static boolean order(Precedence[] axes, int one, int other, int way) {
    return way % 2 == 0 ? axes[way / 2].order(one, other) : axes[way / 2].order(other, one);
  }

  /** Of the pairs that overlap at their earliest starts, the one that is hardest to part; or -1. */
  private int tightestOverlap(Precedence[] axes, int turned) {
    int tightest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int one = 1; one < turned; one++) {
      for (int rest = unrelated(axes, one); rest != 0; rest &= rest - 1) {
        int other = Integer.numberOfTrailingZeros(rest);
        if (overlap(axes, one, other)) {
          double freedom =
              (double) Integer.bitCount(ways(axes, one, other)) / (1 + clashes[one][other]);
          if (freedom < least) {
            least = freedom;
            tightest = MOST_BOXES * one + other;
          }
        }
      }
    }
    return tightest;
  }

  private static boolean overlap(Precedence[] axes, int one, int other) {
    for (Precedence axis : axes) {
      if (axis.end(one) <= axis.start(other) || axis.end(other) <= axis.start(one)) {
        return false;
      }
    }
    return true;
  }

  /** Tries each way to part two boxes. A way that has failed is banned in the later ones. */
  private boolean separate(int depth, int turned, int one, int other) {
    Precedence[] axes = level(depth);
    for (int ways = ways(axes, one, other); ways != 0; ways = ways(axes, one, other)) {
      int way = loosest(axes, one, other, ways);
      if (order(branch(depth), one, other, way) && search(depth + 1, turned)) {
        return true;
      }
      Precedence axis = axes[way / 2];
      if (axis.isSymmetric()) {
        axis.banBoth(one, other);
      } else {
        axis.ban(way % 2 == 0 ? one : other, way % 2 == 0 ? other : one);
      }
    }
    return false;
  }

  private static int loosest(Precedence[] axes, int one, int other, int ways) {
    int loosest = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int rest = ways; rest != 0; rest &= rest - 1) {
      int way = Integer.numberOfTrailingZeros(rest);
      double share = (double) slack(axes, one, other, way) / axes[way / 2].length();
      if (share >= most) {
        most = share;
        loosest = way;
      }
    }
    return loosest;
  }

  /** Tries each shape of the next box. Copies are numbered by their shapes, and then along x. */
  private boolean turn(int depth, int box) {
    for (int choice = isCopy(box, box - 1) ? chosenShapes[box - 1] : 0;
        choice < shapes[box].length;
        choice++) {
      chosenShapes[box] = choice;
      Precedence[] next = branch(depth);
      boolean fits = true;
      for (int axis = 0; axis < 3 && fits; axis++) {
        fits = next[axis].setSide(box, Piece.side(shapes[box][choice], axis));
      }
      for (int copy = box - 1; fits && isCopy(box, copy) && chosenShapes[copy] == choice; copy--) {
        fits = next[0].ban(box, copy);
      }
      if (fits && search(depth + 1, box + 1)) {
        return true;
      }
    }
    return false;
  }

  /** The packing that was found last. */
  List<Piece> pieces() {
    Precedence[] axes = solved;
    return IntStream.range(0, count)
        .mapToObj(
            box ->
                new Piece(
                    boxes.get(box),
                    shapes[box][chosenShapes[box]],
                    hold.bounds[0] + axes[0].start(box),
                    hold.bounds[1] + axes[1].start(box),
                    axes[2].start(box)))
        .toList();
  }
}
