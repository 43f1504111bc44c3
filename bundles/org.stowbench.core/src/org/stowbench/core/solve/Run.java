package org.stowbench.core.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Problem;

/**
 * What a solver is given to learn of its limits and to hand in its results. Any of the solver's
 * threads may use it.
 */
public interface Run {
  Limits limits();

  /** The wall time that is left; absent if only work is limited. */
  Optional<Duration> timeLeft();

  /** Counts work towards {@link Limits#work}. A solver says in its help what one unit is. */
  void spend(long work);

  /**
   * Whether the time or the work is used up, or the user has stopped the run. It is cheap to ask.
   */
  boolean isOver();

  /** Whether the best plan has met the bound. */
  boolean isProved();

  /** Whether the solver should offer what it has, and return within 0.3 s. */
  default boolean shouldStop() {
    return isOver() || isProved();
  }

  /**
   * Hands in the used bins of a plan; whatever is not in them is unplaced. If they are better than
   * the best so far, they are put in loading order, verified and kept.
   *
   * @return whether they are the best so far
   * @throws SolverException if they are not valid. The run then fails, even if the solver catches
   *     it.
   */
  boolean offer(List<PackedBin> bins);

  /**
   * Reports a proved bound on the objective. Under min-cost and min-height it is a bound for plans
   * that place every item that {@link Problem#fits(Item) fits}. With {@link Problem#kept}
   * placements it is a bound for plans that keep them: it can end the search, but the plan does not
   * claim it.
   */
  void prove(BigDecimal bound);

  /**
   * Reports that no plan has a better objective than the best one offered, in the sense of {@link
   * #prove}.
   */
  void proveOptimal();

  /** The best known bound, in the sense of {@link #prove}. There is one from the start. */
  BigDecimal bound();

  /** Adds or replaces a line of the run's summary, such as the size of a model. */
  void note(String name, String value);
}
