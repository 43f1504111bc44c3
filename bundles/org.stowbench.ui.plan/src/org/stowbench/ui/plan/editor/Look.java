package org.stowbench.ui.plan.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.stowbench.core.model.Axis;
import org.stowbench.render.BoxStyle;
import org.stowbench.render.Cuboid;
import org.stowbench.render.Mark;
import org.stowbench.render.Point;
import org.stowbench.render.Rgb;
import org.stowbench.render.Scene;
import org.stowbench.render.Theme;
import org.stowbench.ui.plan.picture.Exhibit;

/**
 * How much of a load is shown. It is no part of the plan.
 *
 * @param steps how many boxes of the loading order are shown
 * @param cut boxes that start at this height or above are hidden
 * @param balance whether the centre of mass, its allowed region and the axles are drawn
 * @param seeThrough whether the boxes that are not selected are transparent
 */
record Look(int steps, double cut, boolean balance, boolean seeThrough) {
  static final int ALL_STEPS = Integer.MAX_VALUE;
  static final double NO_CUT = Double.POSITIVE_INFINITY;
  static final Look WHOLE = new Look(ALL_STEPS, NO_CUT, true, false);

  /** More outlines than this, drawn through the load, would hide it. */
  private static final int MOST_OUTLINES = 24;

  /** Among more boxes than this an outline is lost, so the rest pale beside a selection. */
  private static final int CROWD = 300;

  private static final double PALENESS = 0.65;

  Look withSteps(int changed) {
    return new Look(changed, cut, balance, seeThrough);
  }

  Look withCut(double changed) {
    return new Look(steps, changed, balance, seeThrough);
  }

  Look withBalance(boolean changed) {
    return new Look(steps, cut, changed, seeThrough);
  }

  Look withSeeThrough(boolean changed) {
    return new Look(steps, cut, balance, changed);
  }

  /** The same look with nothing hidden. */
  Look whole() {
    return withSteps(ALL_STEPS).withCut(NO_CUT);
  }

  boolean shows(Exhibit exhibit, int box) {
    return box < steps && exhibit.scene().boxes().get(box).low().z() < cut;
  }

  /** The scene; nothing may change {@code selected} afterwards, as another thread draws it. */
  Scene scene(Exhibit exhibit, BitSet selected) {
    Scene scene = exhibit.scene();
    Theme theme = scene.theme();
    List<Mark> marks = new ArrayList<>();
    // The centre of mass is that of the whole load.
    if (balance && steps >= scene.boxes().size()) {
      marks.addAll(exhibit.balance());
    }
    marks.addAll(
        outlines(
            exhibit.faults().filter(box -> shows(exhibit, box)).mapToObj(scene.boxes()::get),
            theme.fault()));
    marks.addAll(outlines(selected.stream().mapToObj(scene.boxes()::get), theme.highlight()));
    int chosen = selected.cardinality();
    boolean crowded = chosen > MOST_OUTLINES || chosen > 0 && scene.boxes().size() > CROWD;
    if (cut != NO_CUT) {
      Point size = scene.stage().size();
      new Cuboid(new Point(0, 0, cut), size.with(Axis.Z, cut))
          .edges(theme.door()).stream()
              .filter(edge -> !edge.from().equals(edge.to()))
              .forEach(marks::add);
    }
    return scene
        .withShelvesUpTo(Math.nextDown(cut))
        .withMarks(marks)
        .withStyles(box -> style(exhibit, box, selected.get(box), crowded));
  }

  /** Dashes that show where boxes are, even deep inside the load. */
  static List<Mark.Line> outlines(Stream<Cuboid> boxes, int colour) {
    List<Cuboid> few = boxes.limit(MOST_OUTLINES + 1).toList();
    return few.stream()
        .filter(box -> few.size() <= MOST_OUTLINES)
        .map(box -> box.edges(colour))
        .flatMap(List::stream)
        .map(edge -> edge.withDashes().showingThrough())
        .toList();
  }

  private BoxStyle style(Exhibit exhibit, int box, boolean selected, boolean crowded) {
    if (!shows(exhibit, box)) {
      return BoxStyle.HIDDEN;
    }
    boolean prominent = selected || box == steps - 1;
    BoxStyle style = exhibit.style(box).highlighted(prominent);
    if (prominent || style.atFault()) {
      return style;
    }
    if (seeThrough) {
      return style.with(BoxStyle.Presence.GHOST);
    }
    return crowded
        ? BoxStyle.of(Rgb.mix(style.colour(), exhibit.scene().theme().pale(), PALENESS))
            .locked(style.locked())
        : style;
  }
}
