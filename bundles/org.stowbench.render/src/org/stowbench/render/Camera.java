package org.stowbench.render;

import java.util.Optional;
import org.stowbench.core.model.Axis;

/**
 * A parallel projection onto a picture, so that equal boxes look equal wherever they stand. Every
 * move gives a new camera.
 */
public final class Camera {
  /** The share of the picture that a fitted cuboid may take up. */
  private static final double FILL = 0.92;

  private static final double EDGE_ON = 1e-3;

  private final Point target;
  private final double yaw;
  private final double pitch;
  private final double scale;
  private final int width;
  private final int height;
  private final Point right;
  private final Point up;
  private final Point eye;

  /**
   * A place in the picture, in pixels from its top left corner.
   *
   * @param depth the distance behind the camera's target, also in pixels
   */
  public record Spot(double x, double y, double depth) {}

  private Camera(Point target, double yaw, double pitch, double scale, int width, int height) {
    this.target = target;
    this.yaw = Math.IEEEremainder(yaw, 360);
    this.pitch = Math.max(-90, Math.min(90, pitch));
    this.scale = scale;
    this.width = Math.max(1, width);
    this.height = Math.max(1, height);
    double around = Math.toRadians(this.yaw);
    double above = Math.toRadians(this.pitch);
    right = new Point(-Math.sin(around), Math.cos(around), 0);
    eye =
        new Point(
            Math.cos(above) * Math.cos(around),
            Math.cos(above) * Math.sin(around),
            Math.sin(above));
    up = eye.cross(right);
  }

  /** A camera for a picture of this size that shows all of the cuboid. */
  public static Camera of(Cuboid bounds, View view, int width, int height) {
    return new Camera(Point.ORIGIN, view.yaw(), view.pitch(), 1, width, height).fit(bounds);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Degrees around z; at 0 the camera is outside the door. */
  public double yaw() {
    return yaw;
  }

  /** Degrees above the horizon. */
  public double pitch() {
    return pitch;
  }

  /** Pixels to one unit of length. */
  public double scale() {
    return scale;
  }

  /** The unit vector that points at the viewer. */
  public Point towardsEye() {
    return eye;
  }

  /** The unit vector that points to the picture's right. */
  public Point right() {
    return right;
  }

  /** From the same direction, centred on the cuboid and as close as shows all of it. */
  public Camera fit(Cuboid bounds) {
    Point size = bounds.size();
    double fitting = FILL * Math.min(width / reach(size, right), height / reach(size, up));
    return new Camera(
        bounds.centre(), yaw, pitch, Double.isFinite(fitting) ? fitting : 1, width, height);
  }

  private static double reach(Point size, Point direction) {
    return Math.abs(size.x() * direction.x())
        + Math.abs(size.y() * direction.y())
        + Math.abs(size.z() * direction.z());
  }

  public Camera from(View view) {
    return from(view.yaw(), view.pitch());
  }

  public Camera from(double newYaw, double newPitch) {
    return new Camera(target, newYaw, newPitch, scale, width, height);
  }

  /** Turns the scene by these degrees, as dragging to the right and downwards does. */
  public Camera orbit(double rightwards, double downwards) {
    return from(yaw - rightwards, pitch + downwards);
  }

  /** Moves the scene by these pixels. */
  public Camera pan(double rightwards, double downwards) {
    Point moved = target.minus(right.times(rightwards / scale)).plus(up.times(downwards / scale));
    return new Camera(moved, yaw, pitch, scale, width, height);
  }

  /** Magnifies by the factor, and keeps what is at the pixel in its place. */
  public Camera zoom(double factor, double x, double y) {
    return new Camera(target, yaw, pitch, scale * factor, width, height)
        .pan((x - width / 2.0) * (1 - factor), (y - height / 2.0) * (1 - factor));
  }

  /** For a picture of another size, in which the scene grows or shrinks with the picture. */
  public Camera resized(int newWidth, int newHeight) {
    double growth =
        Math.sqrt((double) Math.max(1, newWidth) * Math.max(1, newHeight) / width / height);
    return new Camera(target, yaw, pitch, scale * growth, newWidth, newHeight);
  }

  public Spot project(Point point) {
    Spot offset = stretch(point.minus(target));
    return new Spot(width / 2.0 + offset.x(), height / 2.0 + offset.y(), offset.depth());
  }

  /** How far a step in the scene moves a point in the picture. */
  Spot stretch(Point step) {
    return new Spot(step.dot(right) * scale, -step.dot(up) * scale, -step.dot(eye) * scale);
  }

  /** The inverse of {@link #project}. */
  public Point unproject(Spot spot) {
    return target
        .plus(right.times((spot.x() - width / 2.0) / scale))
        .minus(up.times((spot.y() - height / 2.0) / scale))
        .minus(eye.times(spot.depth() / scale));
  }

  /**
   * The point under a pixel in the plane where {@code axis} has the given value. Absent if the
   * plane is seen edge on.
   */
  public Optional<Point> onPlane(double x, double y, Axis axis, double value) {
    if (Math.abs(eye.along(axis)) < EDGE_ON) {
      return Optional.empty();
    }
    Point start = unproject(new Spot(x, y, 0));
    return Optional.of(
        start.plus(eye.times((value - start.along(axis)) / eye.along(axis))).with(axis, value));
  }
}
