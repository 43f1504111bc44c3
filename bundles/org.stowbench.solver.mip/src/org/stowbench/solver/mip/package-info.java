/** The exact solver: it chooses which models to solve, and decides what their results prove. */
@NonNullByDefault
package org.stowbench.solver.mip;

import org.eclipse.jdt.annotation.NonNullByDefault;
