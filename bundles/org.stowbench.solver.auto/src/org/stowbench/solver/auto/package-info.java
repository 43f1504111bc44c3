/** The default solver. {@code docs/engine.md} tells how its parts work together. */
@NonNullByDefault
package org.stowbench.solver.auto;

import org.eclipse.jdt.annotation.NonNullByDefault;
