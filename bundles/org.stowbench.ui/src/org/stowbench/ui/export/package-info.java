/** The export of a plan as any installed report. */
@NonNullByDefault
package org.stowbench.ui.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
