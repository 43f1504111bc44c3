/** Stowbench's footing on Equinox: the extension registry, and the user's own plug-ins. */
@NonNullByDefault
package org.stowbench.platform;

import org.eclipse.jdt.annotation.NonNullByDefault;
