/** A plan with its instance and its locks, and how they are read and written. */
@NonNullByDefault
package org.stowbench.ui.plan.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
