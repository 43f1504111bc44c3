/** Stowbench 3BKP-H Solver. */
@NonNullByDefault
package org.stowbench.solver.bkph;

import org.eclipse.jdt.annotation.NonNullByDefault;
