package org.stowbench.study.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.stowbench.core.extension.Settings;
import org.stowbench.study.runner.Batch;
import org.stowbench.study.runner.StudyRunner;

/** The study runner for Slurm. */
public final class SlurmRunner implements StudyRunner {
  @Override
  public void run(Batch batch, Settings settings) throws IOException, InterruptedException {
    new Supervision(new Slurm(Commands::run), batch, settings).run();
  }

  @Override
  public boolean outlivesClient() {
    return true;
  }

  @Override
  public boolean cancel(Path folder) throws IOException, InterruptedException {
    List<Submission> submissions = Submission.all(folder);
    return !submissions.isEmpty() && new Slurm(Commands::run).cancel(submissions);
  }
}
