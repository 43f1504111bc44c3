/** Sørset and Vikhagen's locked-position approach. */
@NonNullByDefault
package org.stowbench.solver.locked;

import org.eclipse.jdt.annotation.NonNullByDefault;
