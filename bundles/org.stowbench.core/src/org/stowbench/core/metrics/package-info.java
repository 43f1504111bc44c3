/** Measures of an instance's items and bins. */
@NonNullByDefault
package org.stowbench.core.metrics;

import org.eclipse.jdt.annotation.NonNullByDefault;
