/** Stowbench Instance Editor. */
@NonNullByDefault
package org.stowbench.ui.instance;

import org.eclipse.jdt.annotation.NonNullByDefault;
