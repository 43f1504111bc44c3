/** What a study's results say, as tables. */
@NonNullByDefault
package org.stowbench.study.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
