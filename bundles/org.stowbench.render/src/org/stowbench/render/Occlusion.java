package org.stowbench.render;

import java.util.Arrays;
import org.stowbench.core.model.Axis;

/** The farthest depth in each tile of a canvas, which tells cheaply that a box is out of sight. */
final class Occlusion {
  private static final int TILE = 8;

  private final Camera camera;
  private final float[] depths;
  private final int columns;
  private final float[] farthest;
  private final boolean[] stale;
  private final Camera.Spot[] steps;

  Occlusion(Camera camera, float[] depths) {
    this.camera = camera;
    this.depths = depths;
    columns = (camera.width() + TILE - 1) / TILE;
    farthest = new float[columns * ((camera.height() + TILE - 1) / TILE)];
    stale = new boolean[farthest.length];
    Arrays.fill(farthest, Float.POSITIVE_INFINITY);
    steps =
        Axis.ALL.stream()
            .map(axis -> camera.stretch(Point.ORIGIN.with(axis, 0.5)))
            .toArray(Camera.Spot[]::new);
  }

  /** Whether any of the cuboid may be seen. If so, the caller is taken to draw it. */
  boolean admits(Cuboid shape) {
    Camera.Spot centre = camera.project(shape.centre());
    Point size = shape.size();
    double reachX = 1;
    double reachY = 1;
    double nearest = centre.depth();
    for (Axis axis : Axis.ALL) {
      Camera.Spot step = steps[axis.ordinal()];
      reachX += Math.abs(step.x()) * size.along(axis);
      reachY += Math.abs(step.y()) * size.along(axis);
      nearest -= Math.abs(step.depth()) * size.along(axis);
    }
    int left = (int) Math.max(0, centre.x() - reachX) / TILE;
    int right = Math.floorDiv((int) Math.min(camera.width() - 1, centre.x() + reachX), TILE);
    int top = (int) Math.max(0, centre.y() - reachY) / TILE;
    int bottom = Math.floorDiv((int) Math.min(camera.height() - 1, centre.y() + reachY), TILE);
    for (int row = top; row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        if (reaches(row, column, nearest)) {
          for (int drawn = top; drawn <= bottom; drawn++) {
            Arrays.fill(stale, drawn * columns + left, drawn * columns + right + 1, true);
          }
          return true;
        }
      }
    }
    return false;
  }

  private boolean reaches(int row, int column, double depth) {
    int tile = row * columns + column;
    if (farthest[tile] > depth && stale[tile]) {
      float most = Float.NEGATIVE_INFINITY;
      int right = Math.min(camera.width(), (column + 1) * TILE);
      for (int y = row * TILE; y < Math.min(camera.height(), (row + 1) * TILE); y++) {
        for (int at = y * camera.width() + column * TILE; at < y * camera.width() + right; at++) {
          most = depths[at] > most ? depths[at] : most;
        }
      }
      farthest[tile] = most;
      stale[tile] = false;
    }
    return farthest[tile] > depth;
  }
}
