package org.stowbench.core.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Vector;

/**
 * Finds a load's boxes in a region. Doubles narrow the search, which is safe because rounding keeps
 * the order of numbers; whatever they cannot tell apart is compared exactly.
 */
final class BoxFinder {
  private final List<Box> boxes;
  private final double[][] corners;
  private final Cells cells;

  BoxFinder(Bin bin, List<Box> boxes) {
    this.boxes = boxes;
    corners = boxes.stream().map(box -> rounded(box.low(), box.high())).toArray(double[][]::new);
    double[] inBoxes = new double[3];
    double[] size =
        Axis.ALL.stream().mapToDouble(axis -> bin.size().along(axis).doubleValue()).toArray();
    Arrays.setAll(
        inBoxes,
        axis ->
            size[axis]
                / Stream.of(corners)
                    .mapToDouble(box -> box[axis + 3] - box[axis])
                    .average()
                    .orElse(1));
    cells = new Cells(size, inBoxes, boxes.size());
    for (int box = 0; box < corners.length; box++) {
      within(corners[box]).add(box);
    }
  }

  private static double[] rounded(Vector low, Vector high) {
    return new double[] {
      low.x().doubleValue(),
      low.y().doubleValue(),
      low.z().doubleValue(),
      high.x().doubleValue(),
      high.y().doubleValue(),
      high.z().doubleValue()
    };
  }

  private Cells within(double[] region) {
    return cells.within(region[0], region[1], region[2], region[3], region[4], region[5]);
  }

  /**
   * The boxes that meet the region, in loading order.
   *
   * @param enteringAxes along so many axes, from x on, a box must enter the region and not just
   *     touch it
   */
  List<Box> find(Vector low, Vector high, int enteringAxes) {
    double[] region = rounded(low, high);
    List<Box> found = new ArrayList<>();
    int count = within(region).find();
    int[] candidates = cells.found();
    for (int i = 0; i < count; i++) {
      double[] box = corners[candidates[i]];
      boolean isNear =
          box[0] <= region[3]
              & box[1] <= region[4]
              & box[2] <= region[5]
              & region[0] <= box[3]
              & region[1] <= box[4]
              & region[2] <= box[5];
      if (isNear && meets(boxes.get(candidates[i]), low, high, enteringAxes)) {
        found.add(boxes.get(candidates[i]));
      }
    }
    if (found.size() > 1) {
      found.sort(Comparator.comparingInt(Box::index));
    }
    return found;
  }

  private static boolean meets(Box box, Vector low, Vector high, int enteringAxes) {
    for (int index = 0; index < 3; index++) {
      Axis axis = Axis.ALL.get(index);
      int most = index < enteringAxes ? -1 : 0;
      if (box.low().along(axis).compareTo(high.along(axis)) > most
          || low.along(axis).compareTo(box.high().along(axis)) > most) {
        return false;
      }
    }
    return true;
  }
}
