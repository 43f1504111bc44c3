package org.stowbench.study.run;

import java.io.IOException;
import java.time.Duration;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stowbench.core.InputException;
import org.stowbench.study.results.Job;
import org.stowbench.study.results.Result;
import org.stowbench.study.runner.Batch;

/** Does runs side by side on this machine, with no more solving threads than it has cores. */
final class Lanes {
  private static final Duration POLL = Duration.ofMillis(50);

  private final Site site;
  private final Batch batch;
  private final Set<String> running;
  private final Consumer<Result> recorded;
  private final int cores = Runtime.getRuntime().availableProcessors();
  private final Semaphore freeCores = new Semaphore(cores, true);

  /** The keys of the runs in progress are kept in {@code running}. */
  Lanes(Site site, Batch batch, Set<String> running, Consumer<Result> recorded) {
    this.site = site;
    this.batch = batch;
    this.running = running;
    this.recorded = recorded;
  }

  void run(List<Job> jobs) throws IOException, InterruptedException {
    IntSummaryStatistics threads =
        jobs.stream().mapToInt(job -> job.limits().threads()).summaryStatistics();
    if (threads.getMax() > cores) {
      throw new InputException(
          "threads is "
              + threads.getMax()
              + ", but this machine has "
              + cores
              + " cores, so the times would not be fair. Give at most "
              + cores
              + ", or run the study on a cluster.");
    }
    int count = Math.min(jobs.size(), site.conditions().atOnce(threads.getMin()));
    Queue<Job> queue = new ConcurrentLinkedQueue<>(jobs);
    ExecutorService pool = Executors.newCachedThreadPool();
    CompletionService<Boolean> lanes = new ExecutorCompletionService<>(pool);
    try {
      IntStream.range(0, count).forEach(lane -> lanes.submit(() -> drain(queue)));
      while (count > 0 && (batch.wish() == Batch.Wish.RUN || batch.wish() == Batch.Wish.PAUSE)) {
        Optional<Future<Boolean>> ended =
            Optional.ofNullable(lanes.poll(POLL.toMillis(), TimeUnit.MILLISECONDS));
        if (ended.isPresent()) {
          ended.get().get();
          count--;
        }
      }
    } catch (ExecutionException wrapped) {
      if (wrapped.getCause() instanceof RuntimeException fault) {
        throw fault;
      }
      throw new IOException(
          Objects.requireNonNullElse(wrapped.getCause(), wrapped).getMessage(), wrapped);
    } finally {
      pool.shutdownNow();
      pool.awaitTermination(1, TimeUnit.MINUTES);
    }
  }

  private boolean drain(Queue<Job> queue) throws IOException, InterruptedException {
    try (Lane lane = new Lane(site)) {
      for (Job job = queue.poll(); job != null; job = queue.poll()) {
        freeCores.acquire(job.limits().threads());
        while (batch.wish() != Batch.Wish.RUN) {
          batch.waitUpTo(POLL);
        }
        String key = job.key();
        running.add(key);
        try {
          recorded.accept(lane.run(job));
        } finally {
          running.remove(key);
          freeCores.release(job.limits().threads());
        }
      }
    }
    return true;
  }
}
