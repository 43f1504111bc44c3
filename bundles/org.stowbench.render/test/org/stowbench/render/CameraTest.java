package org.stowbench.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stowbench.core.model.Axis;

class CameraTest {
  private static final Cuboid TRUCK = new Cuboid(Point.ORIGIN, new Point(1360, 245, 270));
  private static final Point SOMEWHERE = new Point(300, 20, 100);
  private final Camera camera = Camera.of(TRUCK, View.CORNER, 800, 500);

  @ParameterizedTest
  @EnumSource(View.class)
  void aFittedCuboidIsInThePictureAndNearlyFillsIt(View view) {
    List<Camera.Spot> spots =
        TRUCK.corners().stream().map(camera.from(view).fit(TRUCK)::project).toList();
    assertThat(spots)
        .allMatch(spot -> spot.x() > 0 && spot.x() < 800 && spot.y() > 0 && spot.y() < 500)
        .anyMatch(spot -> spot.x() < 40 || spot.y() < 25);
  }

  @Test
  void unprojectingUndoesProjecting() {
    Camera.Spot spot = camera.project(SOMEWHERE);
    assertThat(camera.unproject(spot).minus(SOMEWHERE).length()).isLessThan(1e-9);
    assertThat(
            camera.onPlane(spot.x(), spot.y(), Axis.Z, 100).orElseThrow().minus(SOMEWHERE).length())
        .isLessThan(1e-9);
    assertThat(camera.from(View.SIDE).onPlane(1, 1, Axis.Z, 0)).isEmpty();
  }

  @Test
  void zoomKeepsThePointUnderThePointerAndPanFollowsIt() {
    Camera.Spot spot = camera.project(SOMEWHERE);
    Camera.Spot moved = camera.zoom(3, spot.x(), spot.y()).pan(10, 20).project(SOMEWHERE);
    assertThat(moved.x()).isCloseTo(spot.x() + 10, within(1e-9));
    assertThat(moved.y()).isCloseTo(spot.y() + 20, within(1e-9));
  }

  @Test
  void fromTheDoorYRunsToTheRightAndZUpwards() {
    Camera door = camera.from(View.DOOR);
    assertThat(door.project(new Point(0, 1, 0)).x()).isGreaterThan(door.project(Point.ORIGIN).x());
    assertThat(door.project(new Point(0, 0, 1)).y()).isLessThan(door.project(Point.ORIGIN).y());
  }
}
