package org.stowbench.report.content;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Axis;
import org.stowbench.render.BoxStyle;
import org.stowbench.render.Camera;
import org.stowbench.render.Cuboid;
import org.stowbench.render.Renderer;
import org.stowbench.render.Scene;
import org.stowbench.render.View;

/** Frames and draws the pictures of loads and steps. Sizes are in points, as on paper. */
public final class Illustrator {
  /** The height of a label's type, in points. */
  public static final float LABEL_SIZE = 6.5f;

  private static final int SAMPLES = 2;

  /** One for each size of picture, since a renderer keeps the buffers of its last size only. */
  private final Renderer wholes = new Renderer();

  private final Renderer corners = new Renderer();
  private final Renderer faces = new Renderer();
  private final double resolution;

  /** Pictures will have this many pixels to a point. */
  public Illustrator(double resolution) {
    this.resolution = resolution;
  }

  /** The finished load, with its centre of mass and each item's letter. */
  public Illustration whole(Guide guide, double width, double height) {
    return whole(guide, width, height, guide::letter);
  }

  /** The same with other labels on the boxes. */
  public Illustration whole(Guide guide, double width, double height, IntFunction<String> labels) {
    Scene scene = guide.scene().withMarks(guide.balance());
    Camera camera = camera(scene.bounds(), View.CORNER, width, height);
    if (guide.isWallByWall()) {
      camera = camera.from(62, 20).fit(scene.bounds());
    }
    return draw(wholes, scene, camera, labels);
  }

  /** The finished load alone, for a small picture. */
  public Illustration thumbnail(Guide guide, double width, double height) {
    Camera camera = camera(guide.scene().bounds(), View.CORNER, width, height);
    return new Illustration(
        wholes.render(guide.scene(), camera, SAMPLES, resolution * 0.4), List.of());
  }

  /** The load after the step, from a corner. It is close up on the part being loaded. */
  public Illustration corner(Guide guide, Step step, double width, double height) {
    Scene scene = after(guide, step);
    Cuboid bounds = scene.bounds();
    Camera camera = camera(bounds, View.CORNER, width, height);
    if (guide.isWallByWall()) {
      Cuboid fresh = fresh(guide, step);
      double margin = 0.3 * Math.max(bounds.size().y(), bounds.size().z());
      Cuboid stretch =
          new Cuboid(
              bounds.low().with(Axis.X, fresh.low().x() - margin),
              bounds.high().with(Axis.X, fresh.high().x() + margin));
      camera = camera.from(30, 20).fit(stretch);
    } else {
      double top =
          scene.boxes().subList(0, step.to()).stream()
              .mapToDouble(box -> box.high().z())
              .max()
              .orElse(0);
      camera =
          camera
              .from(View.CORNER.yaw(), 32)
              .fit(new Cuboid(bounds.low(), bounds.high().with(Axis.Z, top)));
    }
    return draw(corners, scene, camera, numbers(step));
  }

  /** The load after the step as the loader sees it: a wall from the door, a layer from above. */
  public Illustration face(Guide guide, Step step, double width, double height) {
    Scene scene = after(guide, step);
    Camera camera = camera(scene.bounds(), View.DOOR, width, height);
    if (!guide.isWallByWall()) {
      camera = camera.from(View.DOOR.yaw(), 90).fit(scene.bounds());
    }
    // Seen from above, a shelf would veil the boxes on it no less than those under it.
    return draw(
        faces, guide.isWallByWall() ? scene : scene.withShelvesUpTo(-1), camera, numbers(step));
  }

  /** Says what {@link #face} shows. */
  public static String faceCaption(Guide guide) {
    return guide.isWallByWall() ? "From the door" : "From above";
  }

  /** Says where in the bin the step is, such as {@code x 420 to 480 cm}. */
  public static String place(Guide guide, Step step) {
    Axis axis = guide.isWallByWall() ? Axis.X : Axis.Z;
    Cuboid fresh = fresh(guide, step);
    return Decimals.brief(BigDecimal.valueOf(fresh.low().along(axis)))
        + " to "
        + guide.load().units().lengthText(BigDecimal.valueOf(fresh.high().along(axis)))
        + (axis == Axis.X ? " from the back" : " from the floor");
  }

  private static Cuboid fresh(Guide guide, Step step) {
    return guide.scene().boxes().subList(step.from(), step.to()).stream()
        .reduce(Cuboid::union)
        .orElseThrow();
  }

  private static IntFunction<String> numbers(Step step) {
    return box -> box >= step.from() ? Integer.toString(box + 1) : "";
  }

  private static Scene after(Guide guide, Step step) {
    Scene whole = guide.scene();
    double highest =
        whole.boxes().subList(0, step.to()).stream()
            .mapToDouble(box -> box.low().z())
            .max()
            .orElse(0);
    return whole
        .withShelvesUpTo(highest)
        .withStyles(
            box -> {
              if (box >= step.to()) {
                return BoxStyle.HIDDEN;
              }
              BoxStyle style = whole.styles().apply(box);
              return box >= step.from()
                  ? style.highlighted(true)
                  : style.with(BoxStyle.Presence.FADED).atFault(false);
            });
  }

  private Camera camera(Cuboid bounds, View view, double width, double height) {
    return Camera.of(
        bounds, view, (int) Math.round(width * resolution), (int) Math.round(height * resolution));
  }

  private Illustration draw(
      Renderer renderer, Scene scene, Camera camera, IntFunction<String> labels) {
    return Illustration.labelled(
        renderer.render(scene, camera, SAMPLES, resolution * 0.5), labels, LABEL_SIZE * resolution);
  }
}
