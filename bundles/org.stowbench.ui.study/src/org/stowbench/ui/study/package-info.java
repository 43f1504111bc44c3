/** The study editor: its design, its runs as they go, and their analysis. */
@NonNullByDefault
package org.stowbench.ui.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
