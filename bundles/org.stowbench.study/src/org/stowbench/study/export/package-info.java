/** A study's results as documents. */
@NonNullByDefault
package org.stowbench.study.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
