/** What a solver is, and the harness that runs one, verifies its plans and keeps the best. */
@NonNullByDefault
package org.stowbench.core.solve;

import org.eclipse.jdt.annotation.NonNullByDefault;
