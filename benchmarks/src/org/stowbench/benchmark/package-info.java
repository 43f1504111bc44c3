/** Runs the benchmark's studies and a peer's program, and sets the results beside their goals. */
@NonNullByDefault
package org.stowbench.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
