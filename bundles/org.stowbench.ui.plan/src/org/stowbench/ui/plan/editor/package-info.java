/** The plan editor: its state, its commands and its parts. */
@NonNullByDefault
package org.stowbench.ui.plan.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
