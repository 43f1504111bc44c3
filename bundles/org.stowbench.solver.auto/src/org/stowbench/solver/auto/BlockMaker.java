package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Lattice;

/** Makes the blocks of a lot: stacks of one shape, and then blocks joined from two that match. */
final class BlockMaker {
  /** Two faces match if their sides differ by no more than this share. */
  private static final double MATCH = 0.1;

  /**
   * A joined block is at least this solid, and wholly so where a bin holds many copies of each
   * kind.
   */
  private static final double LEAST_FILL = 0.98;

  private static final int MANY_COPIES = 6;
  private static final int PAIRS_PER_BLOCK = 600;
  private static final int MOST_STACKS = 12;

  /** The rules judge a joined block box by box, so under rules it has at most this many. */
  private static final int MOST_JUDGED_BOXES = 100;

  private final Hold hold;
  private final Lot lot;
  private final int most;
  private final double leastFill;
  private final List<Block> blocks = new ArrayList<>();
  private final Set<Long> seen = new HashSet<>();
  private final Surfaces tops = new Surfaces();
  private final @Nullable Draft draft;
  private long work;

  private record Pair(Block first, Block second, int axis, double fill) {}

  /** A maker of about {@code most} blocks. Single boxes are always among them. */
  BlockMaker(Hold hold, Lot lot, int most) {
    this.hold = hold;
    this.lot = lot;
    this.most = most;
    double copiesPerKind =
        Math.min(
                lot.total(kind -> 1),
                lot.total(kind -> 1) * hold.room.capacity() / lot.total(Kind::volume))
            / lot.kinds().size();
    leastFill = copiesPerKind >= MANY_COPIES ? 1 : LEAST_FILL;
    draft =
        hold.bearsLoad || hold.corners > 0 ? new Draft(hold.cargo.lattice, hold.binIndex) : null;
  }

  List<Block> make(boolean joining) {
    List<Block> layers = new ArrayList<>();
    int shapes = lot.kinds().stream().mapToInt(kind -> kind.shapes().size()).sum();
    for (int slot = 0; slot < lot.counts().length; slot++) {
      Kind kind = lot.kinds().get(slot);
      int copies =
          (int)
              Math.min(
                  lot.counts()[slot],
                  kind.weight() == 0 ? Integer.MAX_VALUE : hold.room.payload() / kind.weight());
      for (Lattice.Shape shape : kind.shapes()) {
        if (hold.fits(shape) && hold.fits(kind)) {
          addStacks(kind, shape, Math.max(1, copies), Math.max(8, most / shapes));
        }
      }
      if (joining) {
        layers.addAll(hold.layers.blocks(kind, copies, mostHigh(kind)));
      }
    }
    int joined = 0;
    while (joining && joined < blocks.size() && blocks.size() < most) {
      int fresh = joined;
      joined = blocks.size();
      join(fresh);
    }
    blocks.addAll(layers);
    work += 2L * blocks.size() + hold.layers.collectWork();
    return blocks;
  }

  /** The effort so far, in the solver's unit of work. */
  long work() {
    return work;
  }

  /** Where every stack would be too many, the counts along each axis are thinned out. */
  private void addStacks(Kind kind, Lattice.Shape shape, int copies, int allowed) {
    Stack one = Stack.of(hold, kind, shape, 1, 1, 1);
    int mostX = 1 + (hold.extent(0) - shape.length()) / one.pitchX();
    int mostY = 1 + (hold.extent(1) - shape.width()) / one.pitchY();
    int mostZ = Math.min(hold.extent(2) / shape.height(), mostHigh(kind));
    List<Stack> stacks = new ArrayList<>();
    for (double spread = 1;
        stacks.isEmpty() || stacks.size() > allowed;
        spread = spread * spread * 1.04) {
      stacks.clear();
      for (int z = 1; z > 0; z = next(z, Math.min(mostZ, copies), spread)) {
        for (int y = 1;
            y > 0 && stacks.size() <= allowed;
            y = next(y, Math.min(mostY, copies / z), spread)) {
          for (int x = 1;
              x > 0 && stacks.size() <= allowed;
              x = next(x, Math.min(mostX, copies / z / y), spread)) {
            stacks.add(Stack.of(hold, kind, shape, x, y, z));
          }
        }
      }
    }
    for (Stack stack : stacks) {
      Block block = Block.of(hold, stack);
      if (seen.add(identity(block.contents, block.length, block.width, block.height))
          || block.boxes == 1) {
        blocks.add(block);
      }
    }
  }

  /** How many copies can stand on one another without being crushed. */
  private int mostHigh(Kind kind) {
    return hold.bearsLoad && kind.mass() > 0
        ? (int) (1 + kind.maxLoad() / kind.mass() + 1e-9)
        : Integer.MAX_VALUE;
  }

  /** The count after this one, or 0 after the last. */
  private static int next(int count, int last, double spread) {
    return count >= last ? 0 : (int) Math.min(last, Math.max(count + 1, count * spread));
  }

  private static long identity(long contents, int length, int width, int height) {
    return Hashes.of(contents, length, width, height);
  }

  /** Joins the blocks from {@code fresh} on with all others, the most solid pairs first. */
  private void join(int fresh) {
    List<Pair> pairs = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      findPairs(fresh, axis, pairs);
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.fill()));
    for (int i = 0; i < pairs.size() && blocks.size() < most; i++) {
      Pair pair = pairs.get(i);
      Block first = pair.first();
      Block second = pair.second();
      long identity =
          identity(
              first.contents + second.contents, extent(pair, 0), extent(pair, 1), extent(pair, 2));
      if (!seen.contains(identity)
          && hasCopies(first, second)
          && (add(first, second, pair.axis()) || pair.axis() == 2 && add(second, first, 2))) {
        seen.add(identity);
      }
    }
    work += pairs.size() / 4;
  }

  private void findPairs(int fresh, int axis, List<Pair> pairs) {
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    long[] order =
        IntStream.range(0, blocks.size())
            .mapToLong(index -> (long) blocks.get(index).extent(u) << 32 | index)
            .sorted()
            .toArray();
    int[] sidesV = Arrays.stream(order).mapToInt(key -> blocks.get((int) key).extent(v)).toArray();
    double match = leastFill == 1 ? 0 : MATCH;
    double expected = (blocks.size() - fresh) * (double) blocks.size() * (match + 0.02) * 2;
    int stride = (int) Math.ceil(expected / ((double) PAIRS_PER_BLOCK * most));
    for (int index = fresh + axis % stride;
        index < blocks.size() && pairs.size() < (axis + 1) * 4 * most;
        index += stride) {
      Block first = blocks.get(index);
      int from =
          -1
              - Arrays.binarySearch(
                  order, ((long) Math.ceil(first.extent(u) * (1 - match)) << 32) - 1);
      int to =
          -1 - Arrays.binarySearch(order, ((long) (first.extent(u) / (1 - match)) + 1 << 32) - 1);
      int leastV = (int) Math.ceil(first.extent(v) * (1 - match));
      int mostV = (int) (first.extent(v) / (1 - match));
      for (int at = from; at < to; at++) {
        if ((sidesV[at] - leastV | mostV - sidesV[at] | index - (int) order[at]) >= 0) {
          consider(first, blocks.get((int) order[at]), axis, pairs);
        }
      }
      work += (to - from) / 200;
    }
  }

  private void consider(Block first, Block second, int axis, List<Pair> pairs) {
    if (first.group != second.group
        || first.rank != second.rank
        || first.stacks.length + second.stacks.length > MOST_STACKS
        || extent(first, second, axis, axis) > hold.extent(axis)
        || first.weight > hold.room.payload() - second.weight) {
      return;
    }
    double fill =
        (first.volume + second.volume)
            / extent(first, second, axis, 0)
            / extent(first, second, axis, 1)
            / extent(first, second, axis, 2);
    if (fill >= leastFill - 1e-9) {
      pairs.add(new Pair(first, second, axis, fill));
    }
  }

  private int extent(Pair pair, int along) {
    return extent(pair.first(), pair.second(), pair.axis(), along);
  }

  private int extent(Block first, Block second, int axis, int along) {
    if (along != axis) {
      return Math.max(first.extent(along), second.extent(along));
    }
    return (axis == 2 ? first.height : hold.upToGrid(first.extent(axis))) + second.extent(axis);
  }

  private boolean hasCopies(Block first, Block second) {
    for (Stack stack : first.stacks) {
      int inSecond = copies(second, stack.kind());
      if (inSecond > 0
          && inSecond + copies(first, stack.kind()) > lot.counts()[lot.slot(stack.kind())]) {
        return false;
      }
    }
    return true;
  }

  private static int copies(Block block, Kind kind) {
    int copies = 0;
    for (Stack stack : block.stacks) {
      copies += stack.kind() == kind ? stack.copies() : 0;
    }
    return copies;
  }

  private boolean add(Block first, Block second, int axis) {
    if (axis == 2 && hold.needsSupport) {
      tops.clear();
      tops.addTops(first, 0, 0, 0, hold.tolerance, 0);
      if (!tops.carry(hold, second, 0, 0)) {
        return false;
      }
    }
    Block block = first.joined(hold, second, axis);
    return isSound(block) && blocks.add(block);
  }

  /** Whether the block can stand by itself, where its own boxes might crush each other. */
  private boolean isSound(Block block) {
    Draft judge = draft;
    if (judge == null) {
      return true;
    }
    judge.truncate(0);
    work += block.boxes / 4;
    return block.boxes <= MOST_JUDGED_BOXES
        && block.forEachBox(0, 0, 0, (stack, x, y, z) -> judge.addQuickly(stack.shape(), x, y, z));
  }
}
