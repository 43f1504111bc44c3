/**
 * The verifier, which recomputes every claim of a plan in exact arithmetic, and a load's figures.
 */
@NonNullByDefault
package org.stowbench.core.verify;

import org.eclipse.jdt.annotation.NonNullByDefault;
