package org.stowbench.study.run;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.PluginException;
import org.stowbench.study.json.Json;
import org.stowbench.study.results.Job;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.Status;

/** Does runs one after another, and replaces its worker whenever a run has cost it. */
final class Lane implements AutoCloseable {
  private static final Duration STARTING = Duration.ofMinutes(5);

  private final Site site;
  private @Nullable WorkerProcess worker;

  Lane(Site site) {
    this.site = site;
  }

  /** Does the run and sees to it that it is recorded, whatever becomes of the worker. */
  Result run(Job job) throws IOException, InterruptedException {
    WorkerProcess current = ready();
    Duration timeout = site.conditions().timeoutFor(job.limits());
    long start = System.nanoTime();
    current.send(Json.line(job.toJson()));
    Optional<Signal> signal = current.next(timeout.plus(site.conditions().warmUp()));
    if (signal.equals(Optional.of(Signal.SOLVING))) {
      start = System.nanoTime();
      signal = current.next(timeout);
    }
    double seconds = Attempts.secondsSince(start);
    if (!signal.equals(Optional.of(Signal.DONE)) || site.conditions().isolate()) {
      close();
    }
    Optional<Result> recorded = site.folder().result(job.key());
    if (recorded.isPresent()) {
      return recorded.get();
    } else if (signal.isEmpty()) {
      return recordLoss(
          job, Status.TIMED_OUT, "the run was killed after " + Durations.text(timeout), seconds);
    } else if (signal.get() == Signal.GONE) {
      Shutdown.awaitIfComing();
      return recordLoss(job, Status.FAILED, current.epitaph(), seconds);
    }
    throw new IOException(
        "a run cannot be recorded in " + site.folder().path() + ": " + current.lastWords());
  }

  private Result recordLoss(Job job, Status status, String message, double seconds)
      throws IOException {
    Result result =
        new Result(
            job.key(), status, message, seconds, Optional.empty(), Machine.DESCRIPTION, List.of());
    site.folder().record(job, result, Map.of(), List.of());
    return result;
  }

  private WorkerProcess ready() throws IOException, InterruptedException {
    WorkerProcess current = worker;
    if (current != null && current.isAlive()) {
      return current;
    }
    WorkerProcess started = new WorkerProcess(site);
    worker = started;
    Optional<Signal> signal = started.next(STARTING);
    if (!signal.equals(Optional.of(Signal.READY))) {
      Shutdown.awaitIfComing();
      throw new PluginException(
          "A worker did not start: "
              + (signal.isPresent() ? started.epitaph() : "it gave no answer"));
    }
    return started;
  }

  @Override
  public void close() {
    WorkerProcess current = worker;
    worker = null;
    if (current != null) {
      current.close();
    }
  }
}
