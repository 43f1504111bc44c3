/** Stowbench Locked-Position Solver. */
@NonNullByDefault
package org.stowbench.solver.locked;

import org.eclipse.jdt.annotation.NonNullByDefault;
