package org.stowbench.solver.auto;

/** What is left of a lot, and which of its blocks can still be made. */
final class Supply {
  final BlockTable table;
  final long[] makeable;

  private final int[] counts;
  private final double[] volumeByRank;
  private long copies;
  private double volume;
  private double mass;
  private double gain;
  private int group = Hold.NONE;

  /** A supply to {@link #copyFrom} another into. */
  Supply(BlockTable table) {
    this.table = table;
    makeable = new long[table.words];
    counts = new int[table.lot.counts().length];
    volumeByRank = new double[table.hold.rankCount];
  }

  /**
   * The table's kinds, as far as there are copies in {@code left}, which is by the kind's index.
   */
  static Supply of(BlockTable table, int[] left) {
    Supply supply = new Supply(table);
    for (int block = 0; block < table.blocks.length; block++) {
      supply.makeable[block >> 6] |= 1L << block;
    }
    for (int slot = 0; slot < supply.counts.length; slot++) {
      Kind kind = table.lot.kinds().get(slot);
      supply.change(slot, table.hold.fits(kind) ? left[kind.index()] : 0);
    }
    return supply;
  }

  Supply copy() {
    Supply copy = new Supply(table);
    copy.copyFrom(this);
    return copy;
  }

  void copyFrom(Supply other) {
    System.arraycopy(other.makeable, 0, makeable, 0, makeable.length);
    System.arraycopy(other.counts, 0, counts, 0, counts.length);
    System.arraycopy(other.volumeByRank, 0, volumeByRank, 0, volumeByRank.length);
    copies = other.copies;
    volume = other.volume;
    mass = other.mass;
    gain = other.gain;
    group = other.group;
  }

  void take(int block) {
    int[] need = table.needs(block);
    for (int at = 0; at < need.length; at += 2) {
      change(need[at], -need[at + 1]);
    }
    gain += table.gains[block];
    keepTo(table.blocks[block].group);
  }

  /** Withdraws the copies of all other groups. */
  void keepTo(int chosen) {
    if (chosen != Hold.NONE && group == Hold.NONE) {
      group = chosen;
      for (int slot = 0; slot < counts.length; slot++) {
        int own = table.hold.group(table.lot.kinds().get(slot));
        if (own != Hold.NONE && own != chosen && counts[slot] > 0) {
          change(slot, -counts[slot]);
        }
      }
    }
  }

  private void change(int slot, int by) {
    Kind kind = table.lot.kinds().get(slot);
    counts[slot] += by;
    copies += by;
    volume += by * kind.volume();
    mass += by * kind.mass();
    if (table.hold.rank(kind) != Hold.NONE) {
      volumeByRank[table.hold.rank(kind)] += by * kind.volume();
    }
    table.restrict(makeable, slot, counts[slot]);
  }

  long copies() {
    return copies;
  }

  double volume() {
    return volume;
  }

  double mass() {
    return mass;
  }

  double volumeOfRank(int rank) {
    return volumeByRank[rank];
  }

  /** The gain from the blocks taken so far. */
  double gain() {
    return gain;
  }
}
