/** Stowbench Instance Generators. */
@NonNullByDefault
package org.stowbench.generators;

import org.eclipse.jdt.annotation.NonNullByDefault;
