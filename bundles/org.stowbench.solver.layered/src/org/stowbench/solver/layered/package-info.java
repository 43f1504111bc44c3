/** Stowbench Layered Solver. */
@NonNullByDefault
package org.stowbench.solver.layered;

import org.eclipse.jdt.annotation.NonNullByDefault;
