/** Placements as CSV and XLSX, in a form that Stowbench reads back. */
@NonNullByDefault
package org.stowbench.report.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
