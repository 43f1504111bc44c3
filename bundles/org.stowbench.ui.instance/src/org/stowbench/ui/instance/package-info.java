/** The instance editor and the view of an instance's metrics. */
@NonNullByDefault
package org.stowbench.ui.instance;

import org.eclipse.jdt.annotation.NonNullByDefault;
