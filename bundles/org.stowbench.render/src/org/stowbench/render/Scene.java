package org.stowbench.render;

import java.util.List;
import java.util.function.IntFunction;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;

/**
 * What to draw. Make one for each load; the {@code with} methods cost next to nothing, so they can
 * be called for every frame.
 *
 * @param boxes in loading order
 * @param styles the style of the box at each place in that order
 */
public record Scene(
    Stage stage, List<Cuboid> boxes, IntFunction<BoxStyle> styles, List<Mark> marks, Theme theme) {
  public Scene {
    boxes = List.copyOf(boxes);
    marks = List.copyOf(marks);
  }

  /** The whole load, coloured by item, in the light theme. */
  public static Scene of(Problem problem, Load load) {
    Colours colours = Colouring.ITEM.apply(problem, load);
    return new Scene(
        Stage.of(problem, load),
        load.boxes().stream().map(Cuboid::of).toList(),
        box -> BoxStyle.of(colours.of(box)),
        List.of(),
        Theme.LIGHT);
  }

  public Scene withStyles(IntFunction<BoxStyle> changed) {
    return new Scene(stage, boxes, changed, marks, theme);
  }

  /** With these marks in place of the present ones; see also {@link Balance#marks}. */
  public Scene withMarks(List<? extends Mark> changed) {
    return new Scene(stage, boxes, styles, List.copyOf(changed), theme);
  }

  public Scene withTheme(Theme changed) {
    return new Scene(stage, boxes, styles, marks, changed);
  }

  /** Without the shelves whose tops are above this height. */
  public Scene withShelvesUpTo(double height) {
    List<Cuboid> kept =
        stage.shelves().stream().filter(shelf -> shelf.high().z() <= height).toList();
    return new Scene(new Stage(stage.size(), stage.isPallet(), kept), boxes, styles, marks, theme);
  }

  /** The bin and all its boxes, hidden ones too: what a camera should fit. */
  public Cuboid bounds() {
    return boxes.stream().reduce(stage.bounds(), Cuboid::union);
  }
}
