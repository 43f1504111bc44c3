package org.stowbench.study.runner;

import java.io.IOException;
import java.nio.file.Path;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.extension.Settings;

/**
 * A way to get a study's runs done, such as a cluster's queue. A runner only has tasks started;
 * they verify and record their own runs in the study's folder.
 */
public interface StudyRunner {
  ExtensionPoint<StudyRunner> POINT =
      new ExtensionPoint<>("org.stowbench.study.runners", "study runner", StudyRunner.class);

  /**
   * Returns when no run is pending, or when the user wishes to cancel or to leave. It takes up
   * whatever an earlier call on the same folder left running.
   *
   * @throws InputException if the settings or this machine do not allow it
   */
  void run(Batch batch, Settings settings) throws IOException, InterruptedException;

  /** Whether the runs go on after Stowbench is closed. */
  default boolean outlivesClient() {
    return false;
  }

  /** Ends whatever was left running for that folder, and tells whether there was anything. */
  default boolean cancel(Path folder) throws IOException, InterruptedException {
    return false;
  }
}
