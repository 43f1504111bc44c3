package org.stowbench.render;

import org.stowbench.core.model.Axis;

/**
 * A face of a cuboid as the camera sees it: a parallelogram. The coordinates u and v are distances
 * in pixels from two of its edges; they and the depth are linear in the picture's x and y.
 */
final class Face {
  /** Closes the cracks that rounding would open between neighbouring faces. */
  private static final double OVERLAP = 1e-4;

  private static final double LEAST_AREA = 1e-6;

  private final double originX;
  private final double originY;
  private final double originDepth;
  private final double top;
  private final double bottom;
  private final double area;
  private final double spanU;
  private final double spanV;
  private final double uPerX;
  private final double uPerY;
  private final double vPerX;
  private final double vPerY;
  private final double depthPerX;
  private final double depthPerY;

  /** Receives the pixels of one row, from {@code from} up to but excluding {@code to}. */
  @FunctionalInterface
  interface Spans {
    void accept(int y, int from, int to);
  }

  private Face(Camera.Spot origin, Camera.Spot alongU, Camera.Spot alongV) {
    originX = origin.x() - 0.5;
    originY = origin.y() - 0.5;
    originDepth = origin.depth();
    top = originY + Math.min(0, alongU.y()) + Math.min(0, alongV.y());
    bottom = originY + Math.max(0, alongU.y()) + Math.max(0, alongV.y());
    area = alongU.x() * alongV.y() - alongU.y() * alongV.x();
    spanU = Math.abs(area) / Math.sqrt(alongV.x() * alongV.x() + alongV.y() * alongV.y());
    spanV = Math.abs(area) / Math.sqrt(alongU.x() * alongU.x() + alongU.y() * alongU.y());
    uPerX = alongV.y() / area * spanU;
    uPerY = -alongV.x() / area * spanU;
    vPerX = -alongU.y() / area * spanV;
    vPerY = alongU.x() / area * spanV;
    depthPerX = (alongV.y() * alongU.depth() - alongU.y() * alongV.depth()) / area;
    depthPerY = (alongU.x() * alongV.depth() - alongV.x() * alongU.depth()) / area;
  }

  /** Of the two faces square to the axis, the one nearer the viewer. On a side, v runs upwards. */
  static Face of(Camera camera, Cuboid shape, Axis axis) {
    Point size = shape.size();
    Point origin =
        camera.towardsEye().along(axis) > 0
            ? shape.low().with(axis, shape.high().along(axis))
            : shape.low();
    Point alongU = axis == Axis.X ? new Point(0, size.y(), 0) : new Point(size.x(), 0, 0);
    Point alongV = axis == Axis.Z ? new Point(0, size.y(), 0) : new Point(0, 0, size.z());
    return new Face(camera.project(origin), camera.stretch(alongU), camera.stretch(alongV));
  }

  /** Passes on the pixels of a picture whose centres the face covers. */
  void scan(int width, int height, Spans spans) {
    if (!(Math.abs(area) > LEAST_AREA)) {
      return;
    }
    // An edge that is level in the picture is already taken care of by the range of rows.
    boolean levelU = Math.abs(uPerX) < 1e-9;
    boolean levelV = Math.abs(vPerX) < 1e-9;
    double slopeU = levelU ? 0 : -uPerY / uPerX;
    double slopeV = levelV ? 0 : -vPerY / vPerX;
    double leftU = levelU ? -Double.MAX_VALUE : originX + Math.min(0, spanU / uPerX) - OVERLAP;
    double rightU = levelU ? Double.MAX_VALUE : originX + Math.max(0, spanU / uPerX) + OVERLAP;
    double leftV = levelV ? -Double.MAX_VALUE : originX + Math.min(0, spanV / vPerX) - OVERLAP;
    double rightV = levelV ? Double.MAX_VALUE : originX + Math.max(0, spanV / vPerX) + OVERLAP;
    int last = (int) Math.min(height - 1, Math.floor(bottom + OVERLAP));
    for (int y = (int) Math.max(0, Math.ceil(top - OVERLAP)); y <= last; y++) {
      double down = y - originY;
      int from =
          Math.max(0, (int) Math.ceil(Math.max(leftU + slopeU * down, leftV + slopeV * down)));
      int to =
          Math.min(width, (int) (Math.min(rightU + slopeU * down, rightV + slopeV * down) + 1));
      if (from < to) {
        spans.accept(y, from, to);
      }
    }
  }

  double u(int x, int y) {
    return (x - originX) * uPerX + (y - originY) * uPerY;
  }

  double v(int x, int y) {
    return (x - originX) * vPerX + (y - originY) * vPerY;
  }

  double depth(int x, int y) {
    return originDepth + (x - originX) * depthPerX + (y - originY) * depthPerY;
  }

  double uPerX() {
    return uPerX;
  }

  double vPerX() {
    return vPerX;
  }

  double depthPerX() {
    return depthPerX;
  }

  double spanU() {
    return spanU;
  }

  double spanV() {
    return spanV;
  }
}
