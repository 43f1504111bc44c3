/** The extension point for places where a study's runs are done. */
@NonNullByDefault
package org.stowbench.study.runner;

import org.eclipse.jdt.annotation.NonNullByDefault;
