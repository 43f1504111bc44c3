package org.stowbench.core.model;

import java.util.List;
import java.util.Locale;

/** Which of an item's sides lie along x, y and z. */
public enum Orientation {
  LWH(Side.LENGTH, Side.WIDTH, Side.HEIGHT),
  WLH(Side.WIDTH, Side.LENGTH, Side.HEIGHT),
  LHW(Side.LENGTH, Side.HEIGHT, Side.WIDTH),
  HLW(Side.HEIGHT, Side.LENGTH, Side.WIDTH),
  WHL(Side.WIDTH, Side.HEIGHT, Side.LENGTH),
  HWL(Side.HEIGHT, Side.WIDTH, Side.LENGTH);

  private final List<Side> sides;

  Orientation(Side x, Side y, Side z) {
    sides = List.of(x, y, z);
  }

  /** The orientation written as {@code id}, such as {@code wlh}. */
  public static Orientation parse(String id) {
    return Names.parse("orientation", id, List.of(values()), Orientation::id);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Side along(Axis axis) {
    return sides.get(axis.ordinal());
  }

  /** A size, or a point of the item, in the bin's axes. */
  public Vector turn(Vector own) {
    return this == LWH ? own : Vector.of(axis -> own.along(along(axis).unturned()));
  }

  /** Whether, with no side reversed, this is a mirror image of the item. */
  boolean mirrors() {
    return this == WLH || this == LHW || this == HWL;
  }
}
