/** The encodings of the built-in rules. They use only what any other bundle's encodings can. */
@NonNullByDefault
package org.stowbench.solver.mip.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
