package org.stowbench.cli;

import java.io.PrintStream;
import org.stowbench.core.extension.Catalog;

/**
 * What a command works with.
 *
 * @param out for the summary, or for the file under {@code --out -}
 * @param err for progress, warnings and errors
 */
record Terminal(Catalog catalog, PrintStream out, PrintStream err) {}
