package org.stowbench.render;

import java.util.Arrays;
import java.util.function.IntFunction;

/** The colour, the depth and the owner of every pixel, and the ways to draw on them. */
final class Canvas {
  static final int NOBODY = -1;

  /** Of two faces in one plane, as with overlapping boxes, the first drawn stays. */
  private static final float TIE = 0.02f;

  private static final double DASH = 5;

  private final int width;
  private final int height;
  private final int[] pixels;
  private final float[] depths;
  private final int[] owners;

  Canvas(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
    depths = new float[pixels.length];
    owners = new int[pixels.length];
  }

  /** The share of a pixel inside a shape, when its centre is this far inside the shape's edge. */
  static double cover(double inside) {
    return Math.max(0, Math.min(1, inside + 0.5));
  }

  boolean fits(Camera camera) {
    return width == camera.width() && height == camera.height();
  }

  int[] pixels() {
    return pixels;
  }

  float[] depths() {
    return depths;
  }

  int[] owners() {
    return owners;
  }

  void clear(Theme theme) {
    Arrays.fill(depths, Float.POSITIVE_INFINITY);
    Arrays.fill(owners, NOBODY);
    for (int y = 0; y < height; y++) {
      Arrays.fill(
          pixels,
          y * width,
          (y + 1) * width,
          Rgb.mix(theme.backgroundTop(), theme.backgroundBottom(), (double) y / height));
    }
  }

  /** Makes the face a part of the background, so that it hides nothing. */
  void backdrop(Face face, int colour) {
    face.scan(
        width,
        height,
        (y, from, to) -> Arrays.fill(pixels, y * width + from, y * width + to, colour));
  }

  /** Gives the owner the pixels at which the face is the nearest so far. */
  void claim(Face face, int owner) {
    float step = (float) face.depthPerX();
    face.scan(
        width,
        height,
        (y, from, to) -> {
          float start = (float) face.depth(from, y);
          int first = y * width + from;
          for (int i = 0; i < to - from; i++) {
            float depth = start + i * step;
            if (depth + TIE < depths[first + i]) {
              depths[first + i] = depth;
              owners[first + i] = owner;
            }
          }
        });
  }

  /** Colours every claimed pixel, once, with its owner's paint. */
  void paint(IntFunction<Paint> paints) {
    for (int y = 0; y < height; y++) {
      int row = y * width;
      int to;
      for (int from = 0; from < width; from = to) {
        int owner = owners[row + from];
        to = from + 1;
        while (to < width && owners[row + to] == owner) {
          to++;
        }
        if (owner != NOBODY) {
          paints.apply(owner).fill(pixels, row, y, from, to);
        }
      }
    }
  }

  /** Lays a face that can be seen through over what is behind it. */
  void glaze(Face face, Paint paint, double opacity) {
    int[] colours = new int[width];
    face.scan(
        width,
        height,
        (y, from, to) -> {
          paint.fill(colours, 0, y, from, to);
          for (int x = from; x < to; x++) {
            int at = y * width + x;
            if (face.depth(x, y) - TIE < depths[at]) {
              pixels[at] =
                  Rgb.mix(
                      pixels[at], colours[x], opacity + (0.9 - opacity) * paint.outlineCover(x, y));
            }
          }
        });
  }

  void line(Mark.Line line, Camera camera, double pen) {
    Camera.Spot from = camera.project(line.from());
    Camera.Spot to = camera.project(line.to());
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double length = Math.hypot(dx, dy);
    if (length < 1e-6) {
      return;
    }
    double radius = line.width() * pen / 2;
    double reach = radius + 1;
    // A line along a surface must win against that surface, over its whole width.
    double lift = line.onTop() ? Double.POSITIVE_INFINITY : 3 * reach;
    int lastRow = (int) Math.min(height - 1, Math.max(from.y(), to.y()) + reach);
    for (int y = (int) Math.max(0, Math.min(from.y(), to.y()) - reach); y <= lastRow; y++) {
      double down = y + 0.5 - from.y();
      boolean level = Math.abs(dy) < 1e-6;
      double enter = level ? 0 : dx * within((down - reach) / dy);
      double leave = level ? dx : dx * within((down + reach) / dy);
      int last = (int) Math.min(width - 1, from.x() + Math.max(enter, leave) + reach);
      for (int x = (int) Math.max(0, from.x() + Math.min(enter, leave) - reach); x <= last; x++) {
        double across = x + 0.5 - from.x();
        double share = within((across * dx + down * dy) / (length * length));
        double offX = across - share * dx;
        double offY = down - share * dy;
        boolean gap = line.dashed() && share * length / (DASH * pen) % 1.7 > 1;
        int at = y * width + x;
        if (!gap && from.depth() + share * (to.depth() - from.depth()) - lift < depths[at]) {
          pixels[at] =
              Rgb.mix(
                  pixels[at], line.colour(), cover(radius - Math.sqrt(offX * offX + offY * offY)));
        }
      }
    }
  }

  private static double within(double share) {
    return Math.max(0, Math.min(1, share));
  }

  void dot(Mark.Dot dot, Camera camera, double pen) {
    Camera.Spot centre = camera.project(dot.at());
    double radius = dot.radius() * pen;
    double reach = radius + pen + 1;
    for (int y = (int) Math.max(0, centre.y() - reach);
        y < Math.min(height, centre.y() + reach);
        y++) {
      for (int x = (int) Math.max(0, centre.x() - reach);
          x < Math.min(width, centre.x() + reach);
          x++) {
        double dx = x + 0.5 - centre.x();
        double dy = y + 0.5 - centre.y();
        double inside = radius - Math.hypot(dx, dy);
        int colour = Rgb.mix(pixels[y * width + x], Rgb.WHITE, cover(inside + pen));
        colour = Rgb.mix(colour, dot.colour(), cover(inside));
        if (dot.quartered() && dx * dy > 0) {
          colour = Rgb.mix(colour, Rgb.WHITE, cover(inside - 1.4 * pen));
        }
        pixels[y * width + x] = colour;
      }
    }
  }
}
