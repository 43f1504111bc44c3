/** The folder in which a study's runs are recorded. */
@NonNullByDefault
package org.stowbench.study.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
