/** Stowbench File Formats. */
@NonNullByDefault
package org.stowbench.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
