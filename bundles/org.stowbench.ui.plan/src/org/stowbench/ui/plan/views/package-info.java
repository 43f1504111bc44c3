/** The views that report on the active plan: its figures, its violations, and a comparison. */
@NonNullByDefault
package org.stowbench.ui.plan.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
