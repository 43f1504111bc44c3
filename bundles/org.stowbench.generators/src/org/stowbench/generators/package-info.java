/** Families of instances: the published ones, and grocery orders. */
@NonNullByDefault
package org.stowbench.generators;

import org.eclipse.jdt.annotation.NonNullByDefault;
