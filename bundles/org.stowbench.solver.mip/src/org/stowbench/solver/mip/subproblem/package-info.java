/** The exact model for heuristics that pack a few items at a time around those already placed. */
@NonNullByDefault
package org.stowbench.solver.mip.subproblem;

import org.eclipse.jdt.annotation.NonNullByDefault;
