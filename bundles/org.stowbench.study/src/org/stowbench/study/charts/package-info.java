/** What a study's results say, as charts. */
@NonNullByDefault
package org.stowbench.study.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
