/** Extensions, which describe themselves before they are loaded, and the catalog of them. */
@NonNullByDefault
package org.stowbench.core.extension;

import org.eclipse.jdt.annotation.NonNullByDefault;
