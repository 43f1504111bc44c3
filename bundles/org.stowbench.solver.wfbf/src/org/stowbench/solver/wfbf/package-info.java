/** Stowbench WFBF Solver. */
@NonNullByDefault
package org.stowbench.solver.wfbf;

import org.eclipse.jdt.annotation.NonNullByDefault;
