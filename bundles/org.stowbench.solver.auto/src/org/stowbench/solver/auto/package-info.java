/** Stowbench Default Solver. */
@NonNullByDefault
package org.stowbench.solver.auto;

import org.eclipse.jdt.annotation.NonNullByDefault;
