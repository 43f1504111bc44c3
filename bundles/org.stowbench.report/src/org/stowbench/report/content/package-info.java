/** What the reports say and show, whatever their format. */
@NonNullByDefault
package org.stowbench.report.content;

import org.eclipse.jdt.annotation.NonNullByDefault;
