package org.stowbench.render;

/** Something drawn into a scene besides its load. Marks are never picked; widths are in pixels. */
public sealed interface Mark {
  /**
   * A straight line.
   *
   * @param onTop whether it shows through what is in front of it
   */
  record Line(Point from, Point to, int colour, double width, boolean dashed, boolean onTop)
      implements Mark {
    public static Line of(Point from, Point to, int colour) {
      return new Line(from, to, colour, 1, false, false);
    }

    public Line withWidth(double changed) {
      return new Line(from, to, colour, changed, dashed, onTop);
    }

    public Line withDashes() {
      return new Line(from, to, colour, width, true, onTop);
    }

    public Line showingThrough() {
      return new Line(from, to, colour, width, dashed, true);
    }
  }

  /**
   * A disc that is always on top.
   *
   * @param quartered with two white quarters: the sign for a centre of mass
   */
  record Dot(Point at, int colour, double radius, boolean quartered) implements Mark {}

  /** A box that is no part of the load, such as one being dragged. */
  record Solid(Cuboid shape, BoxStyle style) implements Mark {}
}
