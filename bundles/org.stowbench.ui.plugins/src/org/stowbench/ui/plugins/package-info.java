/** Stowbench Plug-ins Page. */
@NonNullByDefault
package org.stowbench.ui.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
