package org.stowbench.ui.plan.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Problem;

/**
 * Where a group of boxes can go in its bin while the others stand still. Every answer is an exact
 * offset from where the group is, inside the walls, on the grid if the bin has one, and at rest.
 */
public final class Motion {
  private static final int STRIDES_PER_BIN = 50;

  private final Bin bin;
  private final List<Solid> moving;
  private final Solid hull;
  private final List<Solid> standing;
  private final List<Span> shelves;
  private final Optional<BigDecimal> grid;
  private final BigDecimal step;

  /** An open stretch of heights. */
  private record Span(BigDecimal from, BigDecimal to) {}

  Motion(Problem problem, PackedBin packed, List<Solid> moving, List<Solid> standing) {
    this.moving = moving;
    this.standing = standing;
    bin = problem.bin(packed.bin());
    hull = Solid.around(moving);
    BigDecimal thickness =
        problem.shelving(bin).map(Hint.Shelving::thickness).orElse(BigDecimal.ZERO);
    shelves = packed.shelves().stream().map(top -> new Span(top.subtract(thickness), top)).toList();
    grid =
        problem.hints(bin, Hint.Grid.class).stream().map(Hint.Grid::step).reduce(BigDecimal::max);
    step = grid.orElseGet(this::roundLength);
  }

  /** The motion of the selected boxes, of which there must be one at least. */
  public static Motion of(Revision revision, Selection selection) {
    PackedBin packed = revision.plan().bins().get(selection.bin());
    List<Solid> moving = new ArrayList<>();
    List<Solid> standing = new ArrayList<>();
    for (Placement box : packed.placements()) {
      (selection.boxes().contains(box) ? moving : standing).add(Solid.of(revision.problem(), box));
    }
    return new Motion(revision.problem(), packed, moving, standing);
  }

  /** The power of ten that is between a hundredth and a thousandth of the bin's longer side. */
  private BigDecimal roundLength() {
    BigDecimal side = bin.size().x().max(bin.size().y());
    BigDecimal fine = BigDecimal.ONE.scaleByPowerOfTen(side.precision() - side.scale() - 3);
    // Whole sizes keep whole positions, however small the bin.
    boolean whole =
        Stream.of(bin.size(), moving.get(0).high().minus(moving.get(0).low()))
            .allMatch(size -> Axis.ALL.stream().allMatch(axis -> size.along(axis).scale() == 0));
    return whole ? fine.max(BigDecimal.ONE) : fine;
  }

  /**
   * Follows a pointer that has gone this far over the floor.
   *
   * @param reach the distance from which walls and faces attract; 0 for none
   */
  public Vector dragged(double x, double y, double reach) {
    Vector wish = new Vector(rounded(x), rounded(y), BigDecimal.ZERO);
    Solid there = hull.shifted(wish);
    BigDecimal near = rounded(reach);
    return settled(snapped(Axis.X, there, near), snapped(Axis.Y, there, near));
  }

  private BigDecimal rounded(double length) {
    return BigDecimal.valueOf(length).setScale(Math.max(0, step.scale()) + 2, RoundingMode.HALF_UP);
  }

  private BigDecimal snapped(Axis axis, Solid there, BigDecimal reach) {
    BigDecimal wish = there.low(axis).subtract(hull.low(axis));
    Function<BigDecimal, BigDecimal> distance = stop -> stop.subtract(wish).abs();
    return Stream.concat(Stream.of(BigDecimal.ZERO), stops(axis, there, reach))
        .filter(stop -> distance.apply(stop).compareTo(reach) <= 0)
        .min(Comparator.comparing(distance))
        .orElseGet(() -> onStep(axis, wish, RoundingMode.HALF_UP));
  }

  /** The offsets at which the group meets a wall or a neighbour, or is flush with a neighbour. */
  private Stream<BigDecimal> stops(Axis axis, Solid there, BigDecimal reach) {
    Axis across = axis == Axis.X ? Axis.Y : Axis.X;
    Stream<BigDecimal> faces =
        standing.stream()
            .filter(other -> there.isNear(other, across, reach))
            .flatMap(other -> Stream.of(other.low(axis), other.high(axis)));
    return Stream.concat(Stream.of(BigDecimal.ZERO, bin.size().along(axis)), faces)
        .distinct()
        .flatMap(
            face ->
                Stream.of(
                    onGrid(axis, face.subtract(hull.low(axis)), RoundingMode.CEILING),
                    onGrid(axis, face.subtract(hull.high(axis)), RoundingMode.FLOOR)));
  }

  private BigDecimal onGrid(Axis axis, BigDecimal offset, RoundingMode rounding) {
    return grid.isPresent() ? onStep(axis, offset, rounding) : offset;
  }

  private BigDecimal onStep(Axis axis, BigDecimal offset, RoundingMode rounding) {
    BigDecimal start = hull.low(axis);
    return start.add(offset).divide(step, 0, rounding).multiply(step).subtract(start);
  }

  /**
   * One stride along x or y, cut short at a wall or a face.
   *
   * @param far go on to the next wall or face, however far it is
   */
  public Vector nudged(Axis axis, boolean forward, boolean far) {
    BigDecimal sign = BigDecimal.valueOf(forward ? 1 : -1);
    BigDecimal steps =
        bin.size()
            .along(axis)
            .divide(step.multiply(BigDecimal.valueOf(STRIDES_PER_BIN)), 0, RoundingMode.HALF_UP);
    BigDecimal stride = far ? bin.room().along(axis) : steps.max(BigDecimal.ONE).multiply(step);
    BigDecimal offset =
        stops(axis, hull, BigDecimal.ZERO)
            .map(sign::multiply)
            .filter(distance -> distance.signum() > 0)
            .reduce(stride, BigDecimal::min)
            .multiply(sign);
    return axis == Axis.X ? settled(offset, BigDecimal.ZERO) : settled(BigDecimal.ZERO, offset);
  }

  /** Straight up or down to the next place of rest, such as the next shelf, if there is one. */
  public Optional<Vector> lifted(boolean up) {
    List<BigDecimal> levels =
        free(Vector.ZERO).stream()
            .map(Span::from)
            .filter(level -> level.signum() == (up ? 1 : -1) && isUnderCeiling(level))
            .toList();
    return levels.stream()
        .reduce(up ? BigDecimal::min : BigDecimal::max)
        .map(level -> new Vector(BigDecimal.ZERO, BigDecimal.ZERO, level));
  }

  /** Where the group comes to rest if it is let go as it is. */
  public Vector dropped() {
    return settled(BigDecimal.ZERO, BigDecimal.ZERO);
  }

  /**
   * The group falls from its height, or climbs onto what is in its way. Only where that would take
   * it through the ceiling does it look for a gap lower down.
   */
  private Vector settled(BigDecimal x, BigDecimal y) {
    Vector flat = new Vector(inside(Axis.X, x), inside(Axis.Y, y), BigDecimal.ZERO);
    List<Span> free = free(flat);
    BigDecimal natural =
        free.stream().filter(span -> span.to().signum() >= 0).findFirst().orElseThrow().from();
    BigDecimal level =
        isUnderCeiling(natural)
            ? natural
            : free.stream()
                .map(Span::from)
                .filter(this::isUnderCeiling)
                .reduce(BigDecimal::max)
                .orElse(natural);
    return new Vector(flat.x(), flat.y(), level);
  }

  private boolean isUnderCeiling(BigDecimal level) {
    return hull.high(Axis.Z).add(level).compareTo(bin.size().z()) <= 0;
  }

  private BigDecimal inside(Axis axis, BigDecimal offset) {
    BigDecimal margin = bin.overhang().along(axis);
    BigDecimal least = margin.negate().subtract(hull.low(axis));
    BigDecimal most = bin.size().along(axis).add(margin).subtract(hull.high(axis));
    return onGrid(axis, offset, RoundingMode.HALF_UP)
        .min(onGrid(axis, most, RoundingMode.FLOOR))
        .max(onGrid(axis, least, RoundingMode.CEILING));
  }

  /** The closed stretches of rise, ascending, in which the shifted group meets nothing. */
  private List<Span> free(Vector flat) {
    Solid there = hull.shifted(flat);
    List<Solid> column = standing.stream().filter(there::sharesFootprint).toList();
    List<Span> blocked = new ArrayList<>();
    for (Solid own : moving) {
      Solid box = own.shifted(flat);
      Stream.concat(
              shelves.stream(),
              column.stream()
                  .filter(box::sharesFootprint)
                  .map(other -> new Span(other.low(Axis.Z), other.high(Axis.Z))))
          .map(
              obstacle ->
                  new Span(
                      obstacle.from().subtract(box.high(Axis.Z)),
                      obstacle.to().subtract(box.low(Axis.Z))))
          .forEach(blocked::add);
    }
    blocked.sort(Comparator.comparing(Span::from));
    List<Span> free = new ArrayList<>();
    BigDecimal level = hull.low(Axis.Z).negate();
    for (Span span : blocked) {
      if (span.from().compareTo(level) >= 0) {
        free.add(new Span(level, span.from()));
      }
      level = level.max(span.to());
    }
    // The last stretch has no end; all that counts is that it reaches the present height.
    free.add(new Span(level, level.max(BigDecimal.ZERO)));
    return free;
  }
}
