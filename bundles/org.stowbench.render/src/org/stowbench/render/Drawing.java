package org.stowbench.render;

import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.model.Axis;

/**
 * One scene on its way onto a canvas. Solids first claim pixels by depth, nearest first; each pixel
 * is then painted once; last come the things that can be seen through, and the marks.
 */
final class Drawing {
  private static final double GHOST_OPACITY = 0.16;
  private static final double SHELF_OPACITY = 0.38;
  private static final int NO_BOX = -1;

  private final Scene scene;
  private final Camera camera;
  private final Canvas canvas;
  private final double pen;
  private final List<Paint> paints = new ArrayList<>();
  private final List<Integer> pickable = new ArrayList<>();

  private record Part(Cuboid shape, BoxStyle style, int box, double nearness) {}

  Drawing(Scene scene, Camera camera, Canvas canvas, double pen) {
    this.scene = scene;
    this.camera = camera;
    this.canvas = canvas;
    this.pen = pen;
  }

  /** Draws, and gives for each of the canvas's owners its face as a {@link Picture} counts them. */
  int[] draw() {
    Theme theme = scene.theme();
    canvas.clear(theme);
    List<Part> parts = parts();
    Occlusion occlusion = new Occlusion(camera, canvas.depths());
    for (Part part : parts) {
      if (part.style().presence() != BoxStyle.Presence.GHOST && occlusion.admits(part.shape())) {
        claim(part.shape(), part.style(), part.box());
      }
    }
    for (Cuboid wall : scene.stage().farWalls(camera.towardsEye())) {
      Axis axis = wall.size().x() == 0 ? Axis.X : Axis.Y;
      Face face = Face.of(camera, wall, axis);
      canvas.backdrop(face, Rgb.mix(theme.wall(), Rgb.BLACK, axis == Axis.X ? 0.05 : 0));
    }
    canvas.paint(paints::get);
    for (Cuboid shelf : scene.stage().shelves()) {
      glaze(shelf, BoxStyle.of(theme.frame()), SHELF_OPACITY);
      shelf.edges(theme.frame()).forEach(edge -> canvas.line(edge.withWidth(1.6), camera, pen));
    }
    for (int i = parts.size() - 1; i >= 0; i--) {
      if (parts.get(i).style().presence() == BoxStyle.Presence.GHOST) {
        glaze(parts.get(i).shape(), parts.get(i).style(), GHOST_OPACITY);
      }
    }
    scene.stage().lines(theme).forEach(line -> canvas.line(line, camera, pen));
    for (Mark mark : scene.marks()) {
      if (mark instanceof Mark.Line line) {
        canvas.line(line, camera, pen);
      } else if (mark instanceof Mark.Dot dot) {
        canvas.dot(dot, camera, pen);
      }
    }
    return pickable.stream().mapToInt(Integer::intValue).toArray();
  }

  /** All that is not hidden, nearest first. */
  private List<Part> parts() {
    List<Part> parts = new ArrayList<>(scene.boxes().size());
    for (int box = 0; box < scene.boxes().size(); box++) {
      add(parts, scene.boxes().get(box), scene.styles().apply(box), box);
    }
    for (Mark mark : scene.marks()) {
      if (mark instanceof Mark.Solid solid) {
        add(parts, solid.shape(), solid.style(), NO_BOX);
      }
    }
    // From below, the base would hide the very thing that one has come to see.
    if (camera.pitch() >= 0) {
      scene
          .stage()
          .base(scene.theme())
          .forEach(solid -> add(parts, solid.shape(), solid.style(), NO_BOX));
    }
    parts.sort((one, other) -> Double.compare(other.nearness(), one.nearness()));
    return parts;
  }

  private void add(List<Part> parts, Cuboid shape, BoxStyle style, int box) {
    if (style.presence() != BoxStyle.Presence.HIDDEN) {
      parts.add(new Part(shape, style, box, shape.centre().dot(camera.towardsEye())));
    }
  }

  private void claim(Cuboid shape, BoxStyle style, int box) {
    for (Axis axis : Axis.ALL) {
      Face face = Face.of(camera, shape, axis);
      canvas.claim(face, paints.size());
      paints.add(new Paint(face, axis, style, camera, scene.theme(), pen));
      pickable.add(box == NO_BOX ? -1 : 3 * box + axis.ordinal());
    }
  }

  private void glaze(Cuboid shape, BoxStyle style, double opacity) {
    for (Axis axis : Axis.ALL) {
      Face face = Face.of(camera, shape, axis);
      canvas.glaze(face, new Paint(face, axis, style, camera, scene.theme(), pen), opacity);
    }
  }
}
