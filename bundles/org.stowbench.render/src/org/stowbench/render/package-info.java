/**
 * Draws loads into arrays of pixels, with no display and no GPU. A {@link Renderer} turns a {@link
 * Scene} and a {@link Camera} into a {@link Picture}. Colours are {@code 0xRRGGBB}.
 */
@NonNullByDefault
package org.stowbench.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
