/** Stowbench Load Renderer. */
@NonNullByDefault
package org.stowbench.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
