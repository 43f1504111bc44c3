package org.stowbench.solver.mip.program;

import java.math.BigDecimal;
import org.stowbench.solver.mip.subproblem.Budget;

/** Solves programs. */
public interface Backend {

  /** Hears of a search, on the thread that started it. */
  interface Listener {
    /** A solution that is better than those before. Returns whether to search on. */
    boolean found(Solution solution);

    /** No solution costs less than this. */
    default void bounded(BigDecimal bound) {}
  }

  /** How a search ended. */
  enum Ending {
    /** The last solution is the best. */
    OPTIMAL,
    INFEASIBLE,
    /** The budget ran out, or the listener had enough. */
    STOPPED
  }

  /** Searches until it is done or the budget is over, and charges the budget for its work. */
  Ending solve(Program program, Budget budget, Listener listener);
}
