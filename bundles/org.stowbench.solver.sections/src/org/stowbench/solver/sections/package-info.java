/** Sørset and Vikhagen's heuristic: boxes into sections, and sections onto pallets. */
@NonNullByDefault
package org.stowbench.solver.sections;

import org.eclipse.jdt.annotation.NonNullByDefault;
