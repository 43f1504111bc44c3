/** Carrying out a study's runs, in worker processes. */
@NonNullByDefault
package org.stowbench.study.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
