/** What a loading rule is, and the exact view of a loaded bin that it judges. */
@NonNullByDefault
package org.stowbench.core.rule;

import org.eclipse.jdt.annotation.NonNullByDefault;
