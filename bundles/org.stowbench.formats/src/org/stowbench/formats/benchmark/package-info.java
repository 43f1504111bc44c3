/** Readers for the files in which published benchmarks are passed around. */
@NonNullByDefault
package org.stowbench.formats.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
