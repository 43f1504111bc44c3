/** Adjusting and comparing plans, with no widget in sight. Every value here is immutable. */
@NonNullByDefault
package org.stowbench.ui.plan.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
