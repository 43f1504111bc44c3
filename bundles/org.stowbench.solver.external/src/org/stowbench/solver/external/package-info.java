/** Stowbench External Solver. */
@NonNullByDefault
package org.stowbench.solver.external;

import org.eclipse.jdt.annotation.NonNullByDefault;
