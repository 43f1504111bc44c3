/** Stowbench Study Editor. */
@NonNullByDefault
package org.stowbench.ui.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
