/** What every part of Stowbench shares: its two kinds of failure, decimals and safe files. */
@NonNullByDefault
package org.stowbench.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
