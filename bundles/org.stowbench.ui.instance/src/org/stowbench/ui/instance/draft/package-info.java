/** An instance as it is being typed, which may have faults. Nothing here needs a display. */
@NonNullByDefault
package org.stowbench.ui.instance.draft;

import org.eclipse.jdt.annotation.NonNullByDefault;
