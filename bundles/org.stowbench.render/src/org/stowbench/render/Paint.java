package org.stowbench.render;

import org.stowbench.core.model.Axis;

/** Colours the pixels of one face: its light, its outline and its patterns. */
final class Paint {
  private static final double STRIPE_PERIOD = 11;
  private static final double DOT_PERIOD = 8;

  private final Face face;
  private final BoxStyle style;
  private final int fault;
  private final double pen;
  private final int lit;
  private final int dim;
  private final int outline;
  private final double outlineWidth;
  private final double outlineStrength;

  /** {@code pen} is the width in pixels of a thin line. */
  Paint(Face face, Axis axis, BoxStyle style, Camera camera, Theme theme, double pen) {
    this.face = face;
    this.style = style;
    this.pen = pen;
    fault = theme.fault();
    boolean faded = style.presence() == BoxStyle.Presence.FADED;
    int colour = faded ? Rgb.mix(style.colour(), theme.pale(), 0.88) : style.colour();
    double shade = shade(axis, camera) * (faded ? 0.55 : 1);
    lit = axis == Axis.Z ? Rgb.mix(colour, Rgb.WHITE, 0.22) : Rgb.mix(colour, Rgb.BLACK, shade);
    dim = Rgb.mix(lit, Rgb.BLACK, faded ? 0.03 : axis == Axis.Z ? 0.04 : 0.11);
    double narrowest = Math.min(face.spanU(), face.spanV());
    if (style.highlighted() || style.atFault()) {
      outline = style.highlighted() ? theme.highlight() : fault;
      outlineWidth = Math.min(1.7 * pen, Math.max(0.5, narrowest / 6));
      outlineStrength = 1;
    } else {
      outline = Rgb.mix(colour, Rgb.BLACK, faded ? 0.42 : 0.68);
      outlineWidth = 0.6 * pen;
      // Tiny boxes would be all outline.
      outlineStrength = Math.min(1, 0.25 + narrowest / (12 * pen));
    }
  }

  /** The light goes with the viewer, from the left, so that two visible sides always differ. */
  private static double shade(Axis axis, Camera camera) {
    double rightwards = camera.right().along(axis) * Math.signum(camera.towardsEye().along(axis));
    return Math.max(0, 0.09 + 0.17 * rightwards);
  }

  /** Writes the face's colours into a run of one row. */
  void fill(int[] pixels, int row, int y, int from, int to) {
    double u = face.u(from, y);
    double v = face.v(from, y);
    double halfU = face.spanU() / 2;
    double halfV = face.spanV() / 2;
    double perV = 1 / face.spanV();
    double reach = outlineWidth + 0.5;
    boolean patterned = style.atFault() || style.locked();
    for (int x = from; x < to; x++) {
      double height = v * perV;
      int colour = Rgb.mix(dim, lit, height < 0 ? 0 : height > 1 ? 1 : height);
      if (patterned) {
        colour = pattern(colour, u, v);
      }
      double insideU = halfU - Math.abs(u - halfU);
      double insideV = halfV - Math.abs(v - halfV);
      if (insideU < reach || insideV < reach) {
        colour =
            Rgb.mix(
                colour, outline, outlineStrength * Math.min(1, reach - Math.min(insideU, insideV)));
      }
      pixels[row + x] = colour;
      u += face.uPerX();
      v += face.vPerX();
    }
  }

  /** How much of the pixel the outline covers, from 0 to 1. */
  double outlineCover(int x, int y) {
    double u = face.u(x, y);
    double v = face.v(x, y);
    double inside = Math.min(Math.min(u, face.spanU() - u), Math.min(v, face.spanV() - v));
    return outlineStrength * Canvas.cover(outlineWidth - inside);
  }

  private int pattern(int plain, double u, double v) {
    int colour = plain;
    if (style.locked()) {
      double offU = offCentre(u, DOT_PERIOD * pen);
      double offV = offCentre(v, DOT_PERIOD * pen);
      int dot = Rgb.lightness(plain) > 0.4 ? Rgb.BLACK : Rgb.WHITE;
      colour =
          Rgb.mix(
              colour, dot, 0.6 * Canvas.cover(1.3 * pen - Math.sqrt(offU * offU + offV * offV)));
    }
    if (style.atFault()) {
      double off = offCentre(u + v, STRIPE_PERIOD * pen);
      colour = Rgb.mix(colour, Rgb.WHITE, 0.6 * Canvas.cover(3.2 * pen - off));
      colour = Rgb.mix(colour, fault, Canvas.cover(2 * pen - off));
    }
    return colour;
  }

  private static double offCentre(double place, double period) {
    return Math.abs(place - (Math.floor(place / period) + 0.5) * period);
  }
}
