package org.stowbench.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stowbench.core.model.Axis;

class RendererTest {
  private static final Stage STAGE = new Stage(new Point(100, 100, 100), false, List.of());
  private static final int BLUE = 0x56B4E9;

  private static Scene scene(List<Cuboid> boxes) {
    return new Scene(STAGE, boxes, box -> BoxStyle.of(BLUE), List.of(), Theme.LIGHT);
  }

  private static Cuboid cube(double x, double y, double z, double side) {
    return new Cuboid(new Point(x, y, z), new Point(x + side, y + side, z + side));
  }

  /** How far towards the viewer the ray through a point leaves the box; NaN if it misses. */
  private static double nearness(Cuboid box, Point start, Point eye) {
    double enter = Double.NEGATIVE_INFINITY;
    double leave = Double.POSITIVE_INFINITY;
    for (Axis axis : Axis.ALL) {
      double one = (box.low().along(axis) - start.along(axis)) / eye.along(axis);
      double other = (box.high().along(axis) - start.along(axis)) / eye.along(axis);
      enter = Math.max(enter, Math.min(one, other));
      leave = Math.min(leave, Math.max(one, other));
    }
    return enter <= leave ? leave : Double.NaN;
  }

  /** Long boxes that cross each other, which no order of painting could get right. */
  @Test
  void everyPixelShowsTheBoxThatARayMeetsFirst() {
    Random random = new Random(1);
    Renderer renderer = new Renderer();
    for (int round = 0; round < 30; round++) {
      List<Cuboid> boxes = new ArrayList<>();
      for (int i = 0; i < 40; i++) {
        Point low = new Point(random.nextDouble(70), random.nextDouble(70), random.nextDouble(70));
        Point size =
            new Point(random.nextDouble(3, 30), random.nextDouble(3, 30), random.nextDouble(3, 30));
        boxes.add(new Cuboid(low, low.plus(size.with(Axis.ALL.get(i % 3), 80))));
      }
      Scene scene = scene(boxes);
      Camera camera = Camera.of(scene.bounds(), View.values()[round % 6], 123, 91);
      camera =
          round < 6
              ? camera
              : camera
                  .orbit(random.nextDouble(360), random.nextDouble(-90, 90))
                  .zoom(random.nextDouble(1, 5), 40, 50);
      Picture picture = renderer.render(scene, camera);
      int wrong = 0;
      for (int pixel = 0; pixel < 123 * 91; pixel++) {
        Point start = camera.unproject(new Camera.Spot(pixel % 123 + 0.5, pixel / 123 + 0.5, 0));
        int nearest = -1;
        double best = Double.NEGATIVE_INFINITY;
        for (int box = 0; box < boxes.size(); box++) {
          double nearness = nearness(boxes.get(box), start, camera.towardsEye());
          nearest = nearness > best ? box : nearest;
          best = nearness > best ? nearness : best;
        }
        int shown = picture.boxAt(pixel % 123, pixel / 123);
        boolean tie =
            shown >= 0
                && (best - nearness(boxes.get(shown), start, camera.towardsEye())) * camera.scale()
                    < 0.05;
        wrong += shown == nearest || tie ? 0 : 1;
      }
      assertThat(wrong)
          .as("pixels of round %d that differ; only one on an edge may", round)
          .isLessThanOrEqualTo(2);
    }
  }

  @Test
  void hiddenBoxesAndGhostsAreNotPicked() {
    Scene scene = scene(List.of(cube(0, 0, 0, 50), cube(50, 0, 0, 50)));
    Camera camera = Camera.of(cube(0, 0, 0, 50), View.DOOR, 60, 60);
    for (BoxStyle.Presence presence : BoxStyle.Presence.values()) {
      Picture picture =
          new Renderer()
              .render(
                  scene.withStyles(
                      box -> box == 1 ? BoxStyle.of(BLUE).with(presence) : BoxStyle.of(BLUE)),
                  camera,
                  2,
                  1);
      assertThat(picture.boxAt(30, 30))
          .isEqualTo(
              presence == BoxStyle.Presence.SOLID || presence == BoxStyle.Presence.FADED ? 1 : 0);
      assertThat(picture.boxAt(-1, 60)).isEqualTo(-1);
    }
  }

  @Test
  void aHitGivesTheFaceAndItsPoint() {
    Scene scene = scene(List.of(cube(10, 10, 0, 50)));
    Camera camera = Camera.of(scene.bounds(), View.CORNER, 400, 400);
    Point onTop = new Point(30, 40, 50);
    Camera.Spot spot = camera.project(onTop);
    Picture.Hit hit =
        new Renderer().render(scene, camera).hit((int) spot.x(), (int) spot.y()).orElseThrow();
    assertThat(hit.face()).isEqualTo(Axis.Z);
    assertThat(hit.point().minus(onTop).length()).isLessThan(1);
  }

  @Test
  void everyStyleLooksDifferentInGrey() {
    BoxStyle plain = BoxStyle.of(BLUE);
    Scene scene = scene(List.of(cube(0, 0, 0, 100)));
    Camera camera = Camera.of(scene.bounds(), View.CORNER, 100, 100);
    int[] usual = new Renderer().render(scene, camera).pixels();
    for (BoxStyle style :
        List.of(
            plain.highlighted(true),
            plain.atFault(true),
            plain.locked(true),
            plain.with(BoxStyle.Presence.FADED))) {
      int[] styled = new Renderer().render(scene.withStyles(box -> style), camera).pixels();
      assertThat(
              IntStream.range(0, usual.length)
                  .filter(
                      at -> Math.abs(Rgb.lightness(usual[at]) - Rgb.lightness(styled[at])) > 0.2)
                  .count())
          .as("%s", style)
          .isGreaterThan(100);
    }
  }

  @Test
  void aLineIsHiddenUnlessItShowsThrough() {
    Scene scene = scene(List.of(cube(0, 0, 0, 100)));
    Camera camera = Camera.of(cube(0, 0, 0, 100), View.DOOR, 100, 100);
    Mark.Line line =
        Mark.Line.of(new Point(10, 0, 50), new Point(10, 100, 50), 0xFF0000).withWidth(4);
    assertThat(new Renderer().render(scene.withMarks(List.of(line)), camera).pixels()[5050])
        .isNotEqualTo(0xFF0000);
    assertThat(
            new Renderer()
                .render(scene.withMarks(List.of(line.showingThrough())), camera)
                .pixels()[5050])
        .isEqualTo(0xFF0000);
  }

  @Test
  void extremeCamerasDrawWithoutFault() {
    Scene scene =
        scene(List.of(cube(0, 0, 0, 100)))
            .withMarks(List.of(new Mark.Dot(Point.ORIGIN, 0, 8, true)));
    Camera camera = Camera.of(scene.bounds(), View.CORNER, 50, 50);
    assertThat(new Renderer().render(scene, camera.zoom(1e9, 25, 25)).boxAt(10, 10)).isZero();
    for (Camera away :
        List.of(
            camera.pan(1e12, 0),
            camera.pan(-1e12, 0),
            camera.pan(0, 1e12),
            camera.pan(0, -1e12),
            camera.zoom(1e-9, 0, 0),
            camera.resized(0, 0))) {
      assertThat(new Renderer().render(scene, away).boxAt(25, 25)).isEqualTo(-1);
    }
  }
}
