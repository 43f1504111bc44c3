package org.stowbench.study.run;

import java.nio.file.Path;
import org.stowbench.study.Conditions;
import org.stowbench.study.results.ResultFolder;

/**
 * Where and how workers work.
 *
 * @param directory their working folder, which is the study file's
 */
public record Site(ResultFolder folder, Path directory, Conditions conditions) {}
