package org.stowbench.render;

import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Vector;

/** A point or a direction in a bin's axes and units, precise enough to draw. */
public record Point(double x, double y, double z) {
  public static final Point ORIGIN = new Point(0, 0, 0);

  public static Point of(Vector exact) {
    return new Point(exact.x().doubleValue(), exact.y().doubleValue(), exact.z().doubleValue());
  }

  public double along(Axis axis) {
    return switch (axis) {
      case X -> x;
      case Y -> y;
      case Z -> z;
    };
  }

  /** The point with one coordinate changed. */
  public Point with(Axis axis, double value) {
    return new Point(
        axis == Axis.X ? value : x, axis == Axis.Y ? value : y, axis == Axis.Z ? value : z);
  }

  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y, z + other.z);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y, z - other.z);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor, z * factor);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  Point cross(Point other) {
    return new Point(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }
}
