/** Stowbench Slurm Study Runner. */
@NonNullByDefault
package org.stowbench.study.slurm;

import org.eclipse.jdt.annotation.NonNullByDefault;
