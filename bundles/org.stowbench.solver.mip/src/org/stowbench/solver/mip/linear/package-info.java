/** Integer linear models with exact decimal coefficients, for any back end. */
@NonNullByDefault
package org.stowbench.solver.mip.linear;

import org.eclipse.jdt.annotation.NonNullByDefault;
