/** The command line: a headless application over the same services as the workbench. */
@NonNullByDefault
package org.stowbench.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
