package org.stowbench.solver.mip.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stowbench.core.model.Axis;
import org.stowbench.solver.mip.encoding.BinPool;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Condition;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;

/**
 * Something that a piece may rest on: another piece, or the floor of its compartment.
 *
 * @param conditions all hold just if the two touch with some area
 * @param present set if the two are in one bin
 */
record Footing(
    Optional<Piece> piece,
    Function<Axis, Linear> low,
    Function<Axis, Linear> high,
    List<Condition> conditions,
    Flag present) {
  static final List<Axis> LEVEL = List.of(Axis.X, Axis.Y);

  /** The floor first, and then each piece whose top may be at the right height. */
  static List<Footing> under(BinPool pool, Piece piece) {
    BigDecimal tolerance = pool.problem().tolerance(pool.bin());
    Linear bottom = piece.low(Axis.Z);
    List<Footing> all = new ArrayList<>();
    all.add(
        of(
            piece,
            Optional.empty(),
            axis -> Linear.ZERO,
            axis -> Linear.of(pool.bin().size().along(axis)),
            List.of(bottom.minus(pool.floor(piece)).atMost(tolerance)),
            pool.holds(piece)));
    BigDecimal lowest = bottom.least().subtract(tolerance);
    BigDecimal highest = bottom.most();
    for (Piece other : pool.pieces()) {
      Linear top = other.high(Axis.Z);
      if (other != piece
          && top.least().compareTo(highest) <= 0
          && top.most().compareTo(lowest) >= 0
          && !pool.together(piece, other).isNever()) {
        List<Condition> heights =
            List.of(
                top.atMost(bottom),
                bottom.minus(top).atMost(tolerance),
                pool.floor(piece).atMost(pool.floor(other)));
        all.add(
            of(
                piece,
                Optional.of(other),
                other::low,
                other::high,
                heights,
                pool.together(piece, other)));
      }
    }
    return all;
  }

  private static Footing of(
      Piece upper,
      Optional<Piece> lower,
      Function<Axis, Linear> low,
      Function<Axis, Linear> high,
      List<Condition> heights,
      Flag present) {
    List<Condition> conditions = new ArrayList<>(heights);
    for (Axis axis : LEVEL) {
      conditions.add(low.apply(axis).below(upper.high(axis)));
      conditions.add(upper.low(axis).below(high.apply(axis)));
    }
    return new Footing(lower, low, high, conditions, present);
  }

  /** Its length along the axis. */
  Linear extent(Axis axis) {
    return piece.map(lower -> lower.extent(axis)).orElseGet(() -> high.apply(axis));
  }

  /** The longest that the contact with this piece can be along the axis. */
  BigDecimal longest(Piece upper, Axis axis) {
    return upper.extent(axis).most().min(extent(axis).most());
  }
}
