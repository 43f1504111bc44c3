/** Controls that several editors, views and wizards use. */
@NonNullByDefault
package org.stowbench.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
