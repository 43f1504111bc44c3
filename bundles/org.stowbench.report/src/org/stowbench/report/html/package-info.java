/** Loading instructions as one web page that needs nothing else. */
@NonNullByDefault
package org.stowbench.report.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
