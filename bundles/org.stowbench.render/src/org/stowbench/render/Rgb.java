package org.stowbench.render;

import java.util.Locale;

/** Arithmetic on {@code 0xRRGGBB} colours. */
public final class Rgb {
  public static final int BLACK = 0;
  public static final int WHITE = 0xFFFFFF;

  private Rgb() {}

  /** The colour a share of the way, 0 to 1, from one to the other. */
  public static int mix(int from, int to, double share) {
    int weight = (int) (share * 256);
    int redBlue = ((from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight) >>> 8;
    int green = ((from & 0xFF00) * (256 - weight) + (to & 0xFF00) * weight) >>> 8;
    return redBlue & 0xFF00FF | green & 0xFF00;
  }

  /** How light the colour is when printed in grey, from 0 to 1. */
  public static double lightness(int colour) {
    return (0.299 * (colour >> 16 & 255) + 0.587 * (colour >> 8 & 255) + 0.114 * (colour & 255))
        / 255;
  }

  /** As CSS writes it, such as {@code #0b63b6}. */
  public static String hex(int colour) {
    return String.format(Locale.ROOT, "#%06x", colour & WHITE);
  }
}
