package org.stowbench.render;

/**
 * How one box is drawn. The three flags differ in pattern as well as in colour.
 *
 * @param highlighted with a strong outline
 * @param atFault with red stripes
 * @param locked with dots
 */
public record BoxStyle(
    int colour, Presence presence, boolean highlighted, boolean atFault, boolean locked) {
  public static final BoxStyle HIDDEN = of(0).with(Presence.HIDDEN);

  /** How much of a box is there. */
  public enum Presence {
    SOLID,
    /** Pale and nearly grey, but it still hides what is behind it. */
    FADED,
    /** Seen through, and never picked. */
    GHOST,
    HIDDEN
  }

  public static BoxStyle of(int colour) {
    return new BoxStyle(colour, Presence.SOLID, false, false, false);
  }

  public BoxStyle with(Presence changed) {
    return new BoxStyle(colour, changed, highlighted, atFault, locked);
  }

  public BoxStyle highlighted(boolean changed) {
    return new BoxStyle(colour, presence, changed, atFault, locked);
  }

  public BoxStyle atFault(boolean changed) {
    return new BoxStyle(colour, presence, highlighted, changed, locked);
  }

  public BoxStyle locked(boolean changed) {
    return new BoxStyle(colour, presence, highlighted, atFault, changed);
  }
}
