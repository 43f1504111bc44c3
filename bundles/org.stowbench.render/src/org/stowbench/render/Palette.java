package org.stowbench.render;

/** Colours that people with any of the common kinds of colour blindness can tell apart. */
public final class Palette {
  /** For boxes that lack the property being shown. */
  public static final int NONE = 0xB4B8BE;

  /** Okabe and Ito's seven colours, then five that stay farthest from them and from each other. */
  private static final int[] DISTINCT = {
    0xE69F00, 0x56B4E9, 0x009E73, 0xF0E442, 0x0072B2, 0xD55E00, 0xCC79A7, 0xAADD88, 0x992266,
    0x774422, 0x22EEBB, 0x999955
  };

  /** Each round through the colours is tinted by this share; below 0 it is shaded. */
  private static final double[] TINTS = {0, 0.45, -0.25};

  /** Light to dark, so that the order survives in grey. */
  private static final int[] RAMP = {0xFDF0A6, 0x9AD8A0, 0x3FAFBF, 0x2C72B5, 0x3B3A8C};

  private Palette() {}

  /** The colour of the category with this index, from 0. They repeat after 36. */
  public static int category(int index) {
    double tint = TINTS[index / DISTINCT.length % TINTS.length];
    return Rgb.mix(
        DISTINCT[index % DISTINCT.length], tint < 0 ? Rgb.BLACK : Rgb.WHITE, Math.abs(tint));
  }

  /** The colour of an amount, from light at 0 to dark at 1. */
  public static int amount(double share) {
    double place = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
    int below = Math.min((int) place, RAMP.length - 2);
    return Rgb.mix(RAMP[below], RAMP[below + 1], place - below);
  }
}
