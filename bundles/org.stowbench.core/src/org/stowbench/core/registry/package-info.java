/** How the elements of {@code plugin.xml} become extensions. It is no part of the API. */
@NonNullByDefault
package org.stowbench.core.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;
