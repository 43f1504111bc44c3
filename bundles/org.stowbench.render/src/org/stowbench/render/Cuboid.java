package org.stowbench.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stowbench.core.rule.Box;

/** The space between two corners, with its sides along the axes. */
public record Cuboid(Point low, Point high) {
  public static Cuboid of(Box box) {
    return new Cuboid(Point.of(box.low()), Point.of(box.high()));
  }

  public Point size() {
    return high.minus(low);
  }

  public Point centre() {
    return low.plus(high).times(0.5);
  }

  /** The least cuboid around both. */
  public Cuboid union(Cuboid other) {
    return new Cuboid(
        new Point(
            Math.min(low.x(), other.low.x()),
            Math.min(low.y(), other.low.y()),
            Math.min(low.z(), other.low.z())),
        new Point(
            Math.max(high.x(), other.high.x()),
            Math.max(high.y(), other.high.y()),
            Math.max(high.z(), other.high.z())));
  }

  /**
   * The eight corners. Bits 0, 1 and 2 of a corner's index say whether it is high on x, y and z.
   */
  public List<Point> corners() {
    return IntStream.range(0, 8)
        .mapToObj(
            bits ->
                new Point(
                    ((bits & 1) == 0 ? low : high).x(),
                    ((bits & 2) == 0 ? low : high).y(),
                    ((bits & 4) == 0 ? low : high).z()))
        .toList();
  }

  /** The twelve edges, as thin lines of one colour. */
  public List<Mark.Line> edges(int colour) {
    List<Point> corners = corners();
    List<Mark.Line> edges = new ArrayList<>();
    for (int corner = 0; corner < 8; corner++) {
      for (int bit = 1; bit < 8; bit *= 2) {
        if ((corner & bit) == 0) {
          edges.add(Mark.Line.of(corners.get(corner), corners.get(corner | bit), colour));
        }
      }
    }
    return edges;
  }
}
