package org.stowbench.study.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.internal.Blame;
import org.stowbench.core.model.Value;
import org.stowbench.study.Experiment;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Job;
import org.stowbench.study.results.Results;
import org.stowbench.study.runner.Batch;
import org.stowbench.study.runner.StudyRunner;

/** One sitting of a study: one thread runs it, and any other may watch and steer it. */
public final class Execution implements Batch {
  private final Experiment experiment;
  private final Results results;
  private final Site site;
  private final Set<String> running = ConcurrentHashMap.newKeySet();
  private final Map<String, Design.Trial> byKey = new HashMap<>();
  private volatile Wish wish = Wish.RUN;
  private volatile String state = "";

  /** Which recorded runs are done again. */
  public enum Redo {
    NOTHING,
    /** The failed, invalid and timed-out ones. */
    FAULTS,
    EVERYTHING
  }

  /** The results are those of the experiment's design, and grow as the runs end. */
  public Execution(Experiment experiment, Results results) {
    this.experiment = experiment;
    this.results = results;
    site = new Site(results.folder(), experiment.directory(), experiment.conditions());
    results.trials().forEach(trial -> byKey.putIfAbsent(trial.key(), trial));
  }

  /**
   * Does what is pending, and returns when that is done or the user has wished otherwise.
   *
   * @throws InputException if the folder is in use, or the runner cannot work as it is set
   * @throws PluginException if the runner fails
   */
  public void run(Extension<StudyRunner> runner, Map<String, Value> given, Redo redo)
      throws IOException, InterruptedException {
    Settings settings = runner.settings(given);
    FolderLock lock = FolderLock.take(folder());
    try (lock) {
      results.folder().prepare(experiment.design(), experiment.instances());
      results.forget(status -> redo == Redo.EVERYTHING || redo == Redo.FAULTS && status.isFault());
      try {
        runner.create().run(this, settings);
      } catch (RuntimeException | LinkageError fault) {
        throw Blame.of("The study runner " + runner.id(), fault);
      }
      if (wish == Wish.RUN && !pending().isEmpty()) {
        throw new PluginException(
            "The study runner " + runner.id() + " ended with runs still to do");
      }
      if (wish != Wish.LEAVE) {
        results.folder().digest();
      }
    }
  }

  public Results results() {
    return results;
  }

  /** Whether that run is being solved on this machine now. */
  public boolean isRunning(String key) {
    return running.contains(key);
  }

  /** The runner's last word on the state of the work; it may be empty. */
  public String state() {
    return state;
  }

  /** Changes the wish, unless the sitting has already been told to end. */
  public synchronized void steer(Wish changed) {
    if (wish == Wish.RUN || wish == Wish.PAUSE) {
      wish = changed;
      notifyAll();
    }
  }

  @Override
  public Path folder() {
    return results.folder().path();
  }

  @Override
  public List<PendingRun> pending() throws IOException {
    for (String key : results.folder().keys()) {
      if (byKey.containsKey(key) && !results.has(key)) {
        results.folder().result(key).ifPresent(results::add);
      }
    }
    Forecast forecast = new Forecast(results);
    return results.pending().stream()
        .map(
            trial ->
                new PendingRun(
                    trial.key(), trial.entrant().limits().threads(), forecast.allowance(trial)))
        .toList();
  }

  @Override
  public void writeTask(Path file, List<PendingRun> runs) throws IOException {
    Task.write(file, site, jobs(runs));
  }

  private List<Job> jobs(List<PendingRun> runs) {
    return runs.stream().map(run -> Objects.requireNonNull(byKey.get(run.key())).job()).toList();
  }

  @Override
  public List<String> taskCommand() {
    return Launch.command("task", Optional.empty());
  }

  /** Does the pending runs on this machine, heeding the user's wishes. */
  void runHere() throws IOException, InterruptedException {
    new Lanes(site, this, running, results::add).run(jobs(pending()));
  }

  @Override
  public Wish wish() {
    return wish;
  }

  @Override
  public synchronized void waitUpTo(Duration longest) throws InterruptedException {
    wait(Math.max(1, longest.toMillis()));
  }

  @Override
  public void showState(String changed) {
    state = changed;
  }
}
