package org.stowbench.solver.mip.program;

import org.stowbench.solver.mip.linear.Flag;

/**
 * {@code Σ factor × variable} is at most, or equal to, a limit, whenever all the literals hold. A
 * literal is a variable's index, or {@code -index - 1} for its opposite.
 */
record Row(int[] variables, long[] factors, long limit, boolean equality, int[] when) {

  static int literal(Flag flag) {
    return flag.negated() ? -flag.variable().index() - 1 : flag.variable().index();
  }
}
