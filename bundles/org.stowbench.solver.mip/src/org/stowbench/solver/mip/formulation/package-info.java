/**
 * The geometric core that all the published models share, and the search that verifies its plans.
 */
@NonNullByDefault
package org.stowbench.solver.mip.formulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
