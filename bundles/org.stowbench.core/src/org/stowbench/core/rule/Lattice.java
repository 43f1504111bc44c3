package org.stowbench.core.rule;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;

/**
 * A problem in whole numbers. Every length is a count of one decimal step, so that solvers compute
 * fast and exactly. Lengths stay within {@link #MAX_STEPS}: an area fits a {@code long}, but a
 * volume may not. Items and bins are known by their place in the instance.
 */
public final class Lattice {
  public static final int MAX_STEPS = 1_000_000_000;

  private static final int WEIGHT_DIGITS = 17;

  private final Problem problem;
  private final int decimals;
  private final List<List<Shape>> shapes = new ArrayList<>();
  private final List<Room> rooms = new ArrayList<>();
  private final long[] weights;

  /**
   * An item in one pose.
   *
   * @param item the item's place in the instance
   * @param length the extent along x, in steps; likewise width along y and height along z
   * @param massX the centre of mass from the lowest corner, in steps; likewise massY and massZ
   */
  public record Shape(
      int item,
      Pose pose,
      int length,
      int width,
      int height,
      double massX,
      double massY,
      double massZ) {}

  /**
   * A bin in steps.
   *
   * @param payload comparable with sums of {@link Lattice#weight}; {@code Long.MAX_VALUE} for no
   *     limit
   */
  public record Room(
      int length, int width, int height, int overhangX, int overhangY, long payload) {
    /** The volume that items may take up, the overhang included. */
    public double capacity() {
      return (length + 2.0 * overhangX) * (width + 2.0 * overhangY) * height;
    }
  }

  private Lattice(Problem problem, int extraDecimals) {
    this.problem = problem;
    Instance instance = problem.instance();
    List<Item> fitting = instance.items().stream().filter(problem::fits).toList();
    decimals = chooseDecimals(problem, fitting, extraDecimals);
    int weightDecimals = chooseWeightDecimals(instance, fitting);
    weights = new long[instance.items().size()];
    instance.items().forEach(item -> shapes.add(List.of()));
    for (Item item : fitting) {
      int index = problem.itemIndex(item.id());
      shapes.set(index, item.poses().stream().map(pose -> shape(index, pose)).toList());
      weights[index] = weightSteps(item.weight(), weightDecimals, RoundingMode.CEILING);
    }
    for (Bin bin : instance.bins()) {
      Vector size = bin.size();
      long payload =
          bin.maxWeight()
              .map(most -> weightSteps(most, weightDecimals, RoundingMode.FLOOR))
              .orElse(Long.MAX_VALUE);
      rooms.add(
          new Room(
              steps(size.x()),
              steps(size.y()),
              steps(size.z()),
              steps(bin.overhang().x()),
              steps(bin.overhang().y()),
              payload));
    }
  }

  /**
   * The coarsest lattice that holds the problem's lengths.
   *
   * @throws InputException if the longest bin has more than {@link #MAX_STEPS} of the finest step
   */
  public static Lattice of(Problem problem) {
    return problem.lattice(() -> new Lattice(problem, 0));
  }

  /** A lattice with up to this many more decimals than needed, for positions between the sizes. */
  public static Lattice refined(Problem problem, int extraDecimals) {
    return new Lattice(problem, extraDecimals);
  }

  private static int chooseDecimals(Problem problem, List<Item> fitting, int extra) {
    List<Vector> vectors = new ArrayList<>();
    List<BigDecimal> lengths = new ArrayList<>();
    BigDecimal longest = BigDecimal.ZERO;
    fitting.forEach(item -> vectors.add(item.size()));
    for (Bin bin : problem.instance().bins()) {
      vectors.addAll(List.of(bin.size(), bin.overhang()));
      problem.hints(bin, Hint.class).forEach(hint -> lengths.addAll(hint.lengths()));
      longest = longest.max(bin.room().x()).max(bin.room().y()).max(bin.room().z());
    }
    for (PackedBin kept : problem.kept()) {
      lengths.addAll(kept.shelves());
      kept.placements().forEach(placement -> vectors.add(placement.position()));
    }
    vectors.forEach(vector -> Axis.ALL.forEach(axis -> lengths.add(vector.along(axis))));
    BigDecimal finest =
        lengths.stream()
            .filter(length -> length.signum() != 0)
            .map(BigDecimal::stripTrailingZeros)
            .max(Comparator.comparingInt(BigDecimal::scale))
            .orElseThrow();
    int most = -longest.precision() + longest.scale() + 9;
    if (finest.scale() > most) {
      throw new InputException(
          "the length "
              + Decimals.exact(finest)
              + " is too fine beside a bin of "
              + Decimals.exact(longest)
              + ": solvers work to nine digits. Round lengths to multiples of "
              + Decimals.exact(BigDecimal.ONE.movePointLeft(most))
              + ".");
    }
    return Math.min(most, Math.max(0, finest.scale()) + extra);
  }

  private static int chooseWeightDecimals(Instance instance, List<Item> fitting) {
    BigDecimal total =
        fitting.stream()
            .map(item -> item.weight().multiply(BigDecimal.valueOf(item.quantity())))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    int needed = fitting.stream().mapToInt(item -> item.weight().scale()).max().orElse(0);
    return Math.min(needed, WEIGHT_DIGITS - total.precision() + total.scale());
  }

  /** Where weights have too many digits, items round up and payloads down, which is safe. */
  private static long weightSteps(BigDecimal weight, int decimals, RoundingMode rounding) {
    return weight
        .movePointRight(decimals)
        .setScale(0, rounding)
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .longValueExact();
  }

  public Problem problem() {
    return problem;
  }

  /** A length in steps. One that is longer than any bin counts as {@link #MAX_STEPS}. */
  public int steps(BigDecimal length) {
    return length.movePointRight(decimals).min(BigDecimal.valueOf(MAX_STEPS)).intValueExact();
  }

  /** The length of so many steps. */
  public BigDecimal length(long steps) {
    return Decimals.canonical(BigDecimal.valueOf(steps, decimals));
  }

  /** The item in each of its {@link Item#poses poses}; none if it fits no bin. */
  public List<Shape> shapes(int item) {
    return shapes.get(item);
  }

  /** The item in any pose. */
  public Shape shape(int item, Pose pose) {
    Item source = problem.instance().items().get(item);
    Vector extent = source.extent(pose);
    int length = steps(extent.x());
    int width = steps(extent.y());
    int height = steps(extent.z());
    if (source.centreOfMass().isEmpty()) {
      return new Shape(item, pose, length, width, height, length / 2.0, width / 2.0, height / 2.0);
    }
    Vector centre = source.centre(pose);
    return new Shape(
        item,
        pose,
        length,
        width,
        height,
        centre.x().movePointRight(decimals).doubleValue(),
        centre.y().movePointRight(decimals).doubleValue(),
        centre.z().movePointRight(decimals).doubleValue());
  }

  /** The weight of one copy, in steps of weight. The sum over all copies fits a {@code long}. */
  public long weight(int item) {
    return weights[item];
  }

  public Room room(int bin) {
    return rooms.get(bin);
  }

  /** The placement of a shape with its lowest corner at a point of the lattice. */
  public Placement placement(Shape shape, int x, int y, int z) {
    return new Placement(
        problem.instance().items().get(shape.item()).id(),
        new Vector(length(x), length(y), length(z)),
        shape.pose());
  }
}
