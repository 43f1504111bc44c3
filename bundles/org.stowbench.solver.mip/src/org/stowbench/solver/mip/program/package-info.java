/** Models in whole numbers, and the back ends that solve them. Only this package sees OR-Tools. */
@NonNullByDefault
package org.stowbench.solver.mip.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
