/** What Stowbench's own bundles share, and what is no part of the API. */
@NonNullByDefault
package org.stowbench.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
