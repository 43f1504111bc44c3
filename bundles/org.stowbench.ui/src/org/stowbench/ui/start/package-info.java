/** The ways into the work: the start page with its examples, and the navigator of files. */
@NonNullByDefault
package org.stowbench.ui.start;

import org.eclipse.jdt.annotation.NonNullByDefault;
