/** What every part of the workbench shares: opening files, dialogs, jobs, icons and the theme. */
@NonNullByDefault
package org.stowbench.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
