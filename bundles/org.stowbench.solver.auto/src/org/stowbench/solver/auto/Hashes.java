package org.stowbench.solver.auto;

/** Hashes of 64 bits, which are taken to be equal only for equal things. */
final class Hashes {
  private Hashes() {}

  /** The output function of SplitMix64. */
  static long mix(long value) {
    long bits = value + 0x9E3779B97F4A7C15L;
    bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
    return bits ^ bits >>> 31;
  }

  static long of(long seed, int x, int y, int z) {
    return mix(mix(seed + x) + ((long) y << 32) + z);
  }
}
