/** Yan's Stacking and Layered heuristics. */
@NonNullByDefault
package org.stowbench.solver.layered;

import org.eclipse.jdt.annotation.NonNullByDefault;
