package org.stowbench.solver.mip;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Problem;
import org.stowbench.solver.mip.formulation.Formulation;
import org.stowbench.solver.mip.formulation.Scope;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.program.Divisors;

/**
 * What a series of models minimises. Where not everything can be placed, the placed volume comes
 * first and the objective second, so each is an aim of its own.
 *
 * @param leastVolume for the objective of partial plans: the volume that they must place
 */
record Aim(Inventory inventory, Costs costs, Kind kind, BigDecimal leastVolume) {

  private enum Kind {
    OBJECTIVE,
    VOLUME,
    OBJECTIVE_AT_VOLUME
  }

  private static Aim of(Inventory inventory, Kind kind, BigDecimal leastVolume) {
    return new Aim(inventory, new Costs(inventory.problem()), kind, leastVolume);
  }

  /** The objective, among plans that hold all that they must. */
  static Aim objective(Inventory inventory) {
    return of(inventory, Kind.OBJECTIVE, BigDecimal.ZERO);
  }

  static Aim volume(Inventory inventory) {
    return of(inventory, Kind.VOLUME, BigDecimal.ZERO);
  }

  static Aim objectiveAtVolume(Inventory inventory, BigDecimal volume) {
    return of(inventory, Kind.OBJECTIVE_AT_VOLUME, volume);
  }

  private Problem problem() {
    return inventory.problem();
  }

  /** Whether its bounds are bounds on the instance. Around kept placements they are not. */
  boolean boundsInstance() {
    return kind == Kind.OBJECTIVE && problem().kept().isEmpty();
  }

  /** Whether the cost is that of the bins, so that a plan's neighbours mostly cost the same. */
  boolean countsBins() {
    return kind != Kind.VOLUME && problem().instance().objective() == Objective.MIN_COST;
  }

  boolean isHeight() {
    return kind != Kind.VOLUME && problem().instance().objective() == Objective.MIN_HEIGHT;
  }

  /** The cost of the best plan so far, if that is a plan which this aim admits. */
  Optional<BigDecimal> reached(Standing standing) {
    return standing
        .best()
        .filter(plan -> kind != Kind.OBJECTIVE || standing.isComplete())
        .map(plan -> kind == Kind.VOLUME ? standing.volume().negate() : costs.of(plan));
  }

  /** What a plan may use that costs less than the limit, or with {@code inclusive} as much. */
  Scope scope(Optional<BigDecimal> limit, boolean inclusive) {
    return inventory.scope(
        kind == Kind.OBJECTIVE && problem().instance().objective().placesAll(),
        (bin, spent) -> {
          if (!countsBins() || limit.isEmpty() || bin.cost().signum() == 0) {
            return Long.MAX_VALUE;
          }
          BigDecimal left = limit.get().subtract(spent);
          BigInteger count =
              inclusive
                  ? Divisors.floor(left, bin.cost())
                  : Divisors.ceiling(left, bin.cost()).subtract(BigInteger.ONE);
          return count.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue();
        });
  }

  /** Adds the aim to a model, and returns its cost. */
  Linear impose(Formulation formulation) {
    Linear volume =
        Costs.gain(formulation, (bin, item) -> item.volume())
            .plus(Tally.of(problem(), problem().kept()).placedVolume());
    if (kind == Kind.OBJECTIVE_AT_VOLUME) {
      formulation.program().require(volume.atLeast(leastVolume));
    }
    return kind == Kind.VOLUME ? volume.negate() : costs.in(formulation);
  }
}
