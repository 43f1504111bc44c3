/** Stowbench Workbench. */
@NonNullByDefault
package org.stowbench.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
