package org.stowbench.render;

import org.eclipse.jdt.annotation.Nullable;

/** Draws scenes. It keeps its buffers from one picture to the next, so give each thread its own. */
public final class Renderer {
  private @Nullable Canvas canvas;

  /** The fastest picture, for a scene that is moving. */
  public Picture render(Scene scene, Camera camera) {
    return render(scene, camera, 1, 1);
  }

  /**
   * Draws the scene.
   *
   * @param samples 1 to 4: each pixel is the mean of this many squared, which smooths edges
   * @param pen the width of a thin line in pixels; 2 suits a screen of double resolution
   */
  public Picture render(Scene scene, Camera camera, int samples, double pen) {
    if (samples < 1 || samples > 4) {
      throw new IllegalArgumentException("samples is " + samples + ". Give 1 to 4.");
    }
    int width = camera.width();
    int height = camera.height();
    Camera fine = camera.resized(width * samples, height * samples);
    Canvas used = canvas;
    if (used == null || !used.fits(fine)) {
      used = new Canvas(fine.width(), fine.height());
      canvas = used;
    }
    int[] faceOfOwner = new Drawing(scene, fine, used, pen * samples).draw();
    int[] owners = used.owners();
    int[] faces = new int[width * height];
    for (int y = 0; y < height; y++) {
      int row = (y * samples + samples / 2) * fine.width() + samples / 2;
      for (int x = 0; x < width; x++) {
        int owner = owners[row + x * samples];
        faces[y * width + x] = owner == Canvas.NOBODY ? -1 : faceOfOwner[owner];
      }
    }
    int[] pixels =
        samples == 1 ? used.pixels().clone() : shrink(used.pixels(), width, height, samples);
    return new Picture(scene, camera, pixels, faces);
  }

  private static int[] shrink(int[] fine, int width, int height, int samples) {
    int[] pixels = new int[width * height];
    int count = samples * samples;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int redBlue = 0;
        int green = 0;
        for (int down = 0; down < samples; down++) {
          int start = ((y * samples + down) * width + x) * samples;
          for (int at = start; at < start + samples; at++) {
            redBlue += fine[at] & 0xFF00FF;
            green += fine[at] >> 8 & 0xFF;
          }
        }
        pixels[y * width + x] =
            (redBlue >>> 16) / count << 16 | green / count << 8 | (redBlue & 0xFFFF) / count;
      }
    }
    return pixels;
  }
}
