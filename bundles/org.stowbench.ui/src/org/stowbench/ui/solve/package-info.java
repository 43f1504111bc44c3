/** Solving from the workbench: the panel, the job, and the way of plans into their editor. */
@NonNullByDefault
package org.stowbench.ui.solve;

import org.eclipse.jdt.annotation.NonNullByDefault;
