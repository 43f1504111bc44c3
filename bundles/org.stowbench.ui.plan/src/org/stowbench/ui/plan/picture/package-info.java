/** A bin's load on the screen: the renderer's pictures, with labels and a camera to move. */
@NonNullByDefault
package org.stowbench.ui.plan.picture;

import org.eclipse.jdt.annotation.NonNullByDefault;
