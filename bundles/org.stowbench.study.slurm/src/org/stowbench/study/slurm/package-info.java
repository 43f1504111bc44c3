/** Runs studies as job arrays on a Slurm cluster, over a shared folder. */
@NonNullByDefault
package org.stowbench.study.slurm;

import org.eclipse.jdt.annotation.NonNullByDefault;
