package org.stowbench.render;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;

/**
 * The bin as it is drawn: a pallet under an open frame, or a floor with walls. Its door is marked
 * by a heavy frame and an arrow.
 *
 * @param shelves those of the load at hand
 */
public record Stage(Point size, boolean isPallet, List<Cuboid> shelves) {
  private static final Pattern PALLET = Pattern.compile("(?i)pal+et|^euro?$|^epal");
  private static final int WOOD = 0xD8B98A;
  private static final int DECK_BOARDS = 5;

  public Stage {
    shelves = List.copyOf(shelves);
  }

  /** A bin is drawn as a pallet if it allows overhang or its id says that it is one. */
  public static Stage of(Problem problem, Load load) {
    Bin bin = load.bin();
    Point size = Point.of(bin.size());
    double thickness =
        problem.shelving(bin).map(shelving -> shelving.thickness().doubleValue()).orElse(0.0);
    List<Cuboid> shelves =
        load.shelves().stream()
            .map(BigDecimal::doubleValue)
            .sorted()
            .map(top -> new Cuboid(new Point(0, 0, top - thickness), size.with(Axis.Z, top)))
            .toList();
    return new Stage(
        size, !bin.overhang().equals(Vector.ZERO) || PALLET.matcher(bin.id()).find(), shelves);
  }

  /** The bin's inside. */
  public Cuboid room() {
    return new Cuboid(Point.ORIGIN, size);
  }

  /** The bin with its base and the arrow at its door. */
  public Cuboid bounds() {
    return new Cuboid(new Point(0, 0, -baseHeight()), size.with(Axis.X, doorSign().x()));
  }

  /** The tail of the arrow that points in at the door: the place for a label. */
  public Point doorSign() {
    return new Point(size.x() + unit() * 0.26, size.y() / 2, -baseHeight());
  }

  /** The solids under the floor, whose tops are at z = 0. */
  public List<Mark.Solid> base(Theme theme) {
    double height = baseHeight();
    if (!isPallet) {
      return List.of(
          new Mark.Solid(
              new Cuboid(new Point(0, 0, -height), size.with(Axis.Z, 0)),
              BoxStyle.of(theme.floor())));
    }
    List<Cuboid> parts = new ArrayList<>();
    double board = height * 0.16;
    double wide = size.y() * 0.16;
    double block = size.x() * 0.12;
    for (int i = 0; i < DECK_BOARDS; i++) {
      double y = (size.y() - wide) * i / (DECK_BOARDS - 1);
      parts.add(new Cuboid(new Point(0, y, -board), new Point(size.x(), y + wide, 0)));
    }
    for (int i = 0; i < 3; i++) {
      double x = (size.x() - block) * i / 2;
      double y = (size.y() - wide) * i / 2;
      parts.add(new Cuboid(new Point(x, 0, -2 * board), new Point(x + block, size.y(), -board)));
      parts.add(
          new Cuboid(new Point(0, y, -height), new Point(size.x(), y + wide, board - height)));
      for (int j = 0; j < 3; j++) {
        double across = (size.y() - wide) * j / 2;
        parts.add(
            new Cuboid(
                new Point(x, across, board - height),
                new Point(x + block, across + wide, -2 * board)));
      }
    }
    BoxStyle wood = BoxStyle.of(Rgb.mix(WOOD, theme.floor(), 0.25));
    return parts.stream().map(part -> new Mark.Solid(part, wood)).toList();
  }

  /** The frame, the door and its arrow. */
  public List<Mark.Line> lines(Theme theme) {
    List<Mark.Line> lines = new ArrayList<>();
    for (Mark.Line edge : room().edges(theme.frame())) {
      if (isPallet) {
        if (edge.to().z() > 0) {
          lines.add(edge.withDashes());
        }
      } else if (edge.from().x() > 0) {
        lines.add(Mark.Line.of(edge.from(), edge.to(), theme.door()).withWidth(2.4));
      } else {
        lines.add(edge);
      }
    }
    Point tail = doorSign();
    Point tip = tail.with(Axis.X, size.x() + unit() * 0.07);
    double barb = unit() * 0.07;
    for (Point end :
        List.of(tail, tip.plus(new Point(barb, barb, 0)), tip.plus(new Point(barb, -barb, 0)))) {
      lines.add(Mark.Line.of(tip, end, theme.door()).withWidth(2.4));
    }
    return lines;
  }

  /** The walls that are behind the load for a viewer in this direction. The door is open. */
  List<Cuboid> farWalls(Point towardsEye) {
    List<Cuboid> walls = new ArrayList<>();
    if (!isPallet) {
      double y = towardsEye.y() > 0 ? 0 : size.y();
      walls.add(new Cuboid(new Point(0, y, 0), size.with(Axis.Y, y)));
      if (towardsEye.x() > 0) {
        walls.add(new Cuboid(Point.ORIGIN, size.with(Axis.X, 0)));
      }
    }
    return walls;
  }

  private double baseHeight() {
    return Math.min(unit(), size.z()) * (isPallet ? 0.17 : 0.035);
  }

  private double unit() {
    return Math.min(size.x(), size.y());
  }
}
