/** What planners keep in spreadsheets: item lists, cartons and placements, with their units. */
@NonNullByDefault
package org.stowbench.formats.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
