/** The built-in loading rules, and the presets that pose the published problems. */
@NonNullByDefault
package org.stowbench.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
