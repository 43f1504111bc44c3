package org.stowbench.solver.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A lot's blocks, best first, with sets of them as bits. The blocks that fit a space and can still
 * be made are then an intersection of four sets.
 */
final class BlockTable {
  /** Of two blocks of one volume, the one of fewer boxes leaves small boxes for small gaps. */
  private static final double FEW_BOXES = 0.3;

  /** How much a block's gain per unit of room counts, beside its size. */
  private static final double THRIFT = 3;

  /** Where boxes need full support, the room over a gap in a block's top is lost. */
  private static final double FLAT_TOP = 4;

  private static final int SIZE_CLASS_BITS = 8;

  final Hold hold;
  final Lot lot;
  final Block[] blocks;

  /** The part of each block's score that does not depend on where it goes, in falling order. */
  final float[] merits;

  final double[] gains;

  /** Each block's length, width and height. */
  final int[] sides;

  final Reach reach;
  final int words;

  /** The blocks of one box. */
  final long[] singles;

  private final int[] shifts = new int[3];
  private final long[][][] bySize = new long[3][][];

  /** For each block, its kinds' slots and copies in turn. */
  private final int[][] needs;

  /** For each slot, the distinct numbers of copies that blocks need, ascending. */
  private final int[][] levels;

  /** For each slot and level, the blocks that need fewer copies than that level. */
  private final long[][][] below;

  BlockTable(Hold hold, Lot lot, List<Block> made) {
    this.hold = hold;
    this.lot = lot;
    double massCost = lot.massCost(hold);
    record Rated(Block block, int[] needs, double gain, double thrift) {}
    List<Rated> rated =
        made.stream()
            .map(
                block -> {
                  int[] need = needsOf(block);
                  double gain = 0;
                  for (int at = 0; at < need.length; at += 2) {
                    gain += lot.gains()[need[at]] * need[at + 1];
                  }
                  return new Rated(
                      block, need, gain, gain / (block.volume + massCost * block.mass));
                })
            .toList();
    double bestThrift =
        Math.max(Double.MIN_NORMAL, rated.stream().mapToDouble(Rated::thrift).max().orElse(1));
    float[] unsorted = new float[rated.size()];
    long[] order = new long[rated.size()];
    for (int i = 0; i < order.length; i++) {
      Rated one = rated.get(i);
      double size =
          one.block().volume
              / hold.room.capacity()
              * Math.pow(one.block().boxes, -FEW_BOXES)
              * Math.pow(one.block().topShare(hold.tolerance), FLAT_TOP * hold.minArea);
      unsorted[i] = (float) (size * Math.max(1e-9, Math.pow(one.thrift() / bestThrift, THRIFT)));
      order[i] = (long) -Float.floatToIntBits(unsorted[i]) << 32 | i;
    }
    Arrays.sort(order);
    int count = order.length;
    words = (count + 63) / 64;
    blocks = new Block[count];
    merits = new float[count];
    gains = new double[count];
    needs = new int[count][];
    sides = new int[3 * count];
    singles = new long[words];
    for (int i = 0; i < count; i++) {
      Rated one = rated.get((int) order[i]);
      blocks[i] = one.block();
      merits[i] = unsorted[(int) order[i]];
      gains[i] = one.gain();
      needs[i] = one.needs();
      singles[i >> 6] |= one.block().boxes == 1 ? 1L << i : 0;
    }
    for (int axis = 0; axis < 3; axis++) {
      indexBySize(axis);
    }
    levels = new int[lot.counts().length][];
    below = new long[levels.length][][];
    indexByNeed();
    reach = new Reach(hold, lot);
  }

  private int[] needsOf(Block block) {
    int[] need = new int[2 * block.stacks.length];
    int end = 0;
    for (Stack stack : block.stacks) {
      int slot = lot.slot(stack.kind());
      int at = 0;
      while (at < end && need[at] != slot) {
        at += 2;
      }
      end = Math.max(end, at + 2);
      need[at] = slot;
      need[at + 1] += stack.copies();
    }
    return end == need.length ? need : Arrays.copyOf(need, end);
  }

  private void indexBySize(int axis) {
    shifts[axis] =
        Math.max(0, 32 - Integer.numberOfLeadingZeros(hold.extent(axis)) - SIZE_CLASS_BITS);
    long[][] sets = new long[(hold.extent(axis) >> shifts[axis]) + 1][words];
    for (int i = 0; i < blocks.length; i++) {
      sides[3 * i + axis] = blocks[i].extent(axis);
      sets[blocks[i].extent(axis) >> shifts[axis]][i >> 6] |= 1L << i;
    }
    for (int size = 1; size < sets.length; size++) {
      for (int word = 0; word < words; word++) {
        sets[size][word] |= sets[size - 1][word];
      }
    }
    bySize[axis] = sets;
  }

  private void indexByNeed() {
    BitSet[] used = new BitSet[levels.length];
    Arrays.setAll(used, slot -> new BitSet());
    for (int[] need : needs) {
      for (int at = 0; at < need.length; at += 2) {
        used[need[at]].set(need[at + 1]);
      }
    }
    for (int slot = 0; slot < levels.length; slot++) {
      levels[slot] = used[slot].stream().toArray();
      below[slot] = new long[levels[slot].length][words];
    }
    for (int i = 0; i < needs.length; i++) {
      for (int at = 0; at < needs[i].length; at += 2) {
        int slot = needs[i][at];
        below[slot][Arrays.binarySearch(levels[slot], needs[i][at + 1])][i >> 6] |= 1L << i;
      }
    }
    for (long[][] sets : below) {
      for (int level = sets.length - 1; level >= 0; level--) {
        for (int word = 0; word < words; word++) {
          sets[level][word] =
              ~sets[level][word] & (level == sets.length - 1 ? -1 : sets[level + 1][word]);
        }
      }
    }
  }

  /** The blocks that are no longer than this along the axis, and a few that are slightly longer. */
  long[] upTo(int axis, int side) {
    return bySize[axis][side >> shifts[axis]];
  }

  /** A block's slots and copies in turn. */
  int[] needs(int block) {
    return needs[block];
  }

  /** Removes from a set the blocks that need more than so many copies from the slot. */
  void restrict(long[] set, int slot, int copies) {
    int found = Arrays.binarySearch(levels[slot], copies + 1);
    int level = found < 0 ? -1 - found : found;
    if (level < levels[slot].length) {
      long[] allowed = below[slot][level];
      for (int word = 0; word < words; word++) {
        set[word] &= allowed[word];
      }
    }
  }
}
