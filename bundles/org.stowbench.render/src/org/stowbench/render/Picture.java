package org.stowbench.render;

import java.util.Optional;
import org.stowbench.core.model.Axis;

/** A drawn scene, which knows the box at each pixel. */
public final class Picture {
  private final Scene scene;
  private final Camera camera;
  private final int[] pixels;
  private final int[] faces;

  /**
   * What a pixel shows.
   *
   * @param box the box's place in the loading order
   * @param face the axis that the visible face is square to
   * @param point the point of that face
   */
  public record Hit(int box, Axis face, Point point) {}

  /** Each of the faces is three times its box's index plus its axis, or -1. */
  Picture(Scene scene, Camera camera, int[] pixels, int[] faces) {
    this.scene = scene;
    this.camera = camera;
    this.pixels = pixels;
    this.faces = faces;
  }

  public int width() {
    return camera.width();
  }

  public int height() {
    return camera.height();
  }

  public Camera camera() {
    return camera;
  }

  /** The colours, row by row from the top. This is the picture's own array, not a copy. */
  public int[] pixels() {
    return pixels;
  }

  /** The place in the loading order of the box at the pixel, or -1 if it shows none. */
  public int boxAt(int x, int y) {
    boolean inside = x >= 0 && y >= 0 && x < width() && y < height();
    return inside ? Math.floorDiv(faces[y * width() + x], 3) : -1;
  }

  public Optional<Hit> hit(int x, int y) {
    int box = boxAt(x, y);
    if (box < 0) {
      return Optional.empty();
    }
    Axis axis = Axis.ALL.get(faces[y * width() + x] % 3);
    Cuboid shape = scene.boxes().get(box);
    Point side = camera.towardsEye().along(axis) > 0 ? shape.high() : shape.low();
    return camera
        .onPlane(x + 0.5, y + 0.5, axis, side.along(axis))
        .map(point -> new Hit(box, axis, point));
  }
}
