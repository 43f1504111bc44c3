/** Instances and plans in files: Stowbench's own JSON, and the extension point for any other. */
@NonNullByDefault
package org.stowbench.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
