/**
 * JMH benchmarks of the engine's hot paths. They are in its package because its parts are private.
 */
@NonNullByDefault
package org.stowbench.solver.auto;

import org.eclipse.jdt.annotation.NonNullByDefault;
