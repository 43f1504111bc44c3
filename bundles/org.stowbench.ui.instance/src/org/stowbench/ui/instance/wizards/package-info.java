/** The ways to a new instance: a blank one, an import and a generator. */
@NonNullByDefault
package org.stowbench.ui.instance.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
