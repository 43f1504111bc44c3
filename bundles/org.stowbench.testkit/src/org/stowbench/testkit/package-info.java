/** Help for testing a rule or a solver against its contract, with any test framework. */
@NonNullByDefault
package org.stowbench.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
