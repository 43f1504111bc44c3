/** A table that behaves as a spreadsheet does, and draws only the rows in sight. */
@NonNullByDefault
package org.stowbench.ui.instance.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
