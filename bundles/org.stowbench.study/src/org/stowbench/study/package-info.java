/** A study as its author writes it, and its expansion into runs. */
@NonNullByDefault
package org.stowbench.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
