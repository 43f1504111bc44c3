/** The base of every file's editor, which sees to it that no work is lost. */
@NonNullByDefault
package org.stowbench.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
