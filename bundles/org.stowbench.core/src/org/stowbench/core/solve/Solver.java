package org.stowbench.core.solve;

import java.util.Optional;
import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Problem;

/** A way to pack. Each run gets a new object. To run one, use {@link Solving}. */
@FunctionalInterface
public interface Solver {
  ExtensionPoint<Solver> POINT =
      new ExtensionPoint<>("org.stowbench.core.solvers", "solver", Solver.class);

  /**
   * Searches until {@link Run#shouldStop}, or until it has nothing more to try, and hands each
   * better plan to {@link Run#offer}. It honours every rule of the problem; a {@link Draft} does
   * that for it.
   */
  void solve(Problem problem, Settings settings, Run run);

  /**
   * Why the solver cannot take the problem, naming the rule, the objective or the size. It must be
   * quick, since forms ask it.
   */
  default Optional<String> declines(Problem problem, Settings settings) {
    return Optional.empty();
  }

  /** Whether it packs around {@link Problem#kept} placements. If not, it is never given any. */
  default boolean packsAroundKept() {
    return false;
  }
}
