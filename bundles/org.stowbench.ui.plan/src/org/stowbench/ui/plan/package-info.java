/** Stowbench Plan Editor. */
@NonNullByDefault
package org.stowbench.ui.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
