/** Stowbench Sections Solver. */
@NonNullByDefault
package org.stowbench.solver.sections;

import org.eclipse.jdt.annotation.NonNullByDefault;
