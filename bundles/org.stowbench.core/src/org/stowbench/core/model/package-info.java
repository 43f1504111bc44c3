/** Instances and plans: immutable values, with exact decimals. */
@NonNullByDefault
package org.stowbench.core.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
