package org.stowbench.study.run;

import java.io.IOException;
import org.stowbench.core.extension.Settings;
import org.stowbench.study.runner.Batch;
import org.stowbench.study.runner.StudyRunner;

/**
 * Runs a study on this machine. Unlike other runners it needs no tasks, and uses the study's own
 * workers.
 */
public final class LocalRunner implements StudyRunner {
  public static final String ID = "local";

  @Override
  public void run(Batch batch, Settings settings) throws IOException, InterruptedException {
    ((Execution) batch).runHere();
  }
}
