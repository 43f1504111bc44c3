/** The application: its window, layout, menus and commands. */
@NonNullByDefault
package org.stowbench.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
