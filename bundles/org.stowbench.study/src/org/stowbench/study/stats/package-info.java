/** Rank tests for paired samples. */
@NonNullByDefault
package org.stowbench.study.stats;

import org.eclipse.jdt.annotation.NonNullByDefault;
