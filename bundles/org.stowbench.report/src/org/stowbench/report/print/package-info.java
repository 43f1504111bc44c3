/** The reports that are laid out on pages: the PDF, and the PNG, which is one such page. */
@NonNullByDefault
package org.stowbench.report.print;

import org.eclipse.jdt.annotation.NonNullByDefault;
