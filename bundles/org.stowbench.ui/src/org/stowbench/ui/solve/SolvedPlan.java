package org.stowbench.ui.solve;

import java.nio.file.Path;
import java.util.Optional;
import org.stowbench.core.verify.Verdict;

/**
 * A solver's plan on its way into an editor.
 *
 * @param instanceFile absent if the instance is untitled or has unsaved changes
 */
public record SolvedPlan(Verdict verdict, Optional<Path> instanceFile) {}
