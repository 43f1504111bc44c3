package org.stowbench.core.rule;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Vector;

/**
 * A consequence of a rule, in terms that solvers know. Through hints a solver steers by a rule that
 * it cannot name. A solver may ignore them, since a {@link Draft} and the verifier have the last
 * word, and it must pass over any kind that it does not know: later releases add kinds.
 *
 * <p>Two of them also shape the bin for every rule: {@link Resting#tolerance} says which tops count
 * as supports, and a plan may have shelves only under a {@link Shelving}.
 */
public sealed interface Hint {
  /** The lengths that a solver's coordinates must be able to express. */
  default List<BigDecimal> lengths() {
    return List.of();
  }

  /**
   * Every item rests on something, with at least {@code minArea} of its base and {@code corners} of
   * its corners. Tops up to {@code tolerance} below an item count as touching it.
   */
  record Resting(BigDecimal minArea, int corners, BigDecimal tolerance) implements Hint {
    @Override
    public List<BigDecimal> lengths() {
      return List.of(tolerance);
    }
  }

  /** An item's {@code maxLoad} limits what may lie over it. */
  record Bearing() implements Hint {}

  /** Every item's x and y are multiples of {@code step}. */
  record Grid(BigDecimal step) implements Hint {
    @Override
    public List<BigDecimal> lengths() {
      return List.of(step);
    }
  }

  /**
   * The bin has shelves, each filling from its height less {@code thickness} up to its height.
   *
   * @param heights of the fixed shelves, ascending. If absent the solver places them, and no
   *     compartment's load is higher than its tallest item plus {@code slack}.
   */
  record Shelving(Optional<List<BigDecimal>> heights, BigDecimal thickness, BigDecimal slack)
      implements Hint {
    public Shelving {
      heights = heights.map(given -> given.stream().sorted().toList());
    }

    @Override
    public List<BigDecimal> lengths() {
      return Stream.concat(heights.orElse(List.of()).stream(), Stream.of(thickness, slack))
          .toList();
    }
  }

  /** Items with different keys never share a bin. An item without a key goes with any. */
  record Apart(Function<Item, Optional<String>> key) implements Hint {}

  /** No item lies over one of a lower rank, or between it and the door. */
  record Unloading(Function<Item, OptionalInt> rank) implements Hint {}

  /**
   * A load of weight W with its centre of mass at c has W (direction · c − offset) ≤ allowance.
   * With no allowance that is a half-space for c; with one, the half-space shrinks as W grows. It
   * is linear in the items' positions.
   */
  record MassLimit(Vector direction, BigDecimal offset, BigDecimal allowance) implements Hint {
    /** How far the left side exceeds the allowance; the limit holds unless this is positive. */
    public BigDecimal excess(Load load) {
      BigDecimal sum = offset.multiply(load.weight()).add(allowance).negate();
      for (Axis axis : Axis.ALL) {
        sum = sum.add(direction.along(axis).multiply(load.moment(axis)));
      }
      return sum;
    }
  }
}
