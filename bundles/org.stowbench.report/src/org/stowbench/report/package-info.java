/** Stowbench Reports. */
@NonNullByDefault
package org.stowbench.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
