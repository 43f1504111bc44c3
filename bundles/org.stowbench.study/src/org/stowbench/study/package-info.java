/** Stowbench Studies. */
@NonNullByDefault
package org.stowbench.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
