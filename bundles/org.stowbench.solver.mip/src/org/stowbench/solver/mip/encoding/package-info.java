/** The extension point through which a rule joins the exact model. */
@NonNullByDefault
package org.stowbench.solver.mip.encoding;

import org.eclipse.jdt.annotation.NonNullByDefault;
