/** Extensions that make instances, and that turn plans into documents. */
@NonNullByDefault
package org.stowbench.core.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
