package org.stowbench.render;

/**
 * The colours of all that is not a box.
 *
 * @param ink for text, and for what must stand out from the background
 * @param pale what faded boxes tend towards
 */
public record Theme(
    int backgroundTop,
    int backgroundBottom,
    int floor,
    int wall,
    int frame,
    int ink,
    int pale,
    int door,
    int highlight,
    int fault,
    int allowed) {
  public static final Theme LIGHT =
      new Theme(
          0xFBFCFE, 0xE4E9F0, 0xC3CAD4, 0xE9EDF3, 0x76828F, 0x1B2430, 0xF4F5F7, 0x0B63B6, 0x0A1220,
          0xD01C1C, 0x00795A);
  public static final Theme DARK =
      new Theme(
          0x2D323A, 0x191C21, 0x535B67, 0x363C46, 0x8A95A3, 0xE8ECF1, 0x646B75, 0x62B2FF, 0xFFFFFF,
          0xFF4040, 0x3FE0AE);

  /** On white, and sparing with ink. */
  public static final Theme PAPER =
      new Theme(
          0xFFFFFF, 0xFFFFFF, 0xDDE1E7, 0xF7F8FA, 0x66717D, 0x000000, 0xFFFFFF, 0x0B4F94, 0x000000,
          0xC01010, 0x00694E);
}
