package org.stowbench.ui.plan.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Box;
import org.stowbench.core.verify.Finding;
import org.stowbench.render.BoxStyle;
import org.stowbench.render.Camera;
import org.stowbench.render.Cuboid;
import org.stowbench.render.Mark;
import org.stowbench.render.Point;
import org.stowbench.render.Scene;
import org.stowbench.ui.plan.model.Adjustment;
import org.stowbench.ui.plan.model.Motion;
import org.stowbench.ui.plan.model.Revision;
import org.stowbench.ui.plan.model.Selection;
import org.stowbench.ui.plan.picture.Exhibit;

/** Boxes on their way under the pointer. The plan is unchanged until they are let go. */
final class BoxDrag {
  private static final double SNAP_PIXELS = 9;

  /** Below this pitch the floor is too foreshortened to point at. */
  private static final double LEAST_PITCH = 10;

  private final Exhibit exhibit;
  private final Selection selection;
  private final BitSet selected;
  private final Point grip;
  private final Motion motion;
  private Vector offset = Vector.ZERO;
  private Optional<String> fault = Optional.empty();

  /** {@code grip} is the point of a selected box that the pointer holds. */
  BoxDrag(Exhibit exhibit, Selection selection, BitSet selected, Point grip) {
    this.exhibit = exhibit;
    this.selection = selection;
    this.selected = selected;
    this.grip = grip;
    motion = Motion.of(exhibit.revision(), selection);
  }

  Exhibit exhibit() {
    return exhibit;
  }

  Vector offset() {
    return offset;
  }

  /** Follows the pointer, and says whether the boxes have moved. */
  boolean follow(Camera camera, int x, int y, boolean snapping) {
    Point sideways = camera.right().times((x - camera.project(grip).x()) / camera.scale());
    Point way =
        camera
            .onPlane(x, y, Axis.Z, grip.z())
            .filter(point -> Math.abs(camera.pitch()) >= LEAST_PITCH)
            .map(point -> point.minus(grip))
            .orElse(sideways);
    Vector before = offset;
    offset = motion.dragged(way.x(), way.y(), snapping ? SNAP_PIXELS / camera.scale() : 0);
    return !offset.equals(before);
  }

  /** Work for another thread: the first violation that letting go now would add, if any. */
  Callable<Optional<String>> trial() {
    Vector tried = offset;
    Revision before = exhibit.revision();
    return () -> {
      if (tried.equals(Vector.ZERO)) {
        return Optional.empty();
      }
      Set<String> known =
          before.verdict().findings().stream().map(Finding::message).collect(Collectors.toSet());
      return new Adjustment(before, selection)
          .move(any -> tried).revision().verdict().findings().stream()
              .map(Finding::message)
              .filter(message -> !known.contains(message))
              .findFirst();
    };
  }

  void setFault(Optional<String> found) {
    fault = found;
  }

  Optional<String> fault() {
    return fault;
  }

  /** Where the first of the boxes would come to rest. */
  String destination() {
    Box first = exhibit.load().boxes().get(selected.nextSetBit(0));
    return selection.text() + " to " + first.low().plus(offset);
  }

  /** The scene with the boxes where they would come to rest, and their ghosts where they were. */
  Scene scene(Look look) {
    Scene still = look.scene(exhibit, selected);
    Point way = Point.of(offset);
    IntFunction<Cuboid> moved =
        box ->
            new Cuboid(
                still.boxes().get(box).low().plus(way), still.boxes().get(box).high().plus(way));
    int outline = fault.isPresent() ? still.theme().fault() : still.theme().highlight();
    List<Mark> marks = new ArrayList<>(Look.outlines(selected.stream().mapToObj(moved), outline));
    for (int box : selected.stream().toArray()) {
      marks.add(
          new Mark.Solid(
              moved.apply(box), exhibit.style(box).highlighted(true).atFault(fault.isPresent())));
    }
    return still
        .withMarks(marks)
        .withStyles(
            box ->
                selected.get(box)
                    ? exhibit.style(box).with(BoxStyle.Presence.GHOST)
                    : still.styles().apply(box));
  }
}
