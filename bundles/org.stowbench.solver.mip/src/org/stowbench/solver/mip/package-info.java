/** Stowbench Exact Solver. */
@NonNullByDefault
package org.stowbench.solver.mip;

import org.eclipse.jdt.annotation.NonNullByDefault;
