package org.stowbench.core.rule;

import java.util.List;
import java.util.Optional;

/**
 * A condition on one loaded bin. Only {@link #check} is needed; every solver then honours the rule.
 * The other methods make solvers faster or cleverer with it. A rule keeps no state, and several
 * threads use it at once.
 */
@FunctionalInterface
public interface Rule {
  /** Lists what is wrong with the load. This is the final word. */
  List<Violation> check(Load load);

  /**
   * Whether adding items can cure a violation, as with balance. Solvers then judge finished loads
   * only. Otherwise, as with crushing, they refuse any step that leads to a violation.
   */
  default boolean isCurable() {
    return false;
  }

  /** A fast test for the draft, which agrees with {@link #check}. Curable rules are not asked. */
  default Optional<Guard> guard(Draft draft) {
    return Optional.empty();
  }

  /** Consequences of the rule that solvers can steer by. Each must follow from the rule. */
  default List<Hint> hints() {
    return List.of();
  }

  /** The rule's own measures of a load, for summaries and reports. */
  default List<Figure> figures(Load load) {
    return List.of();
  }
}
