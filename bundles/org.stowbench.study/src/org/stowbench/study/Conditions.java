package org.stowbench.study;

import java.time.Duration;
import java.util.Optional;
import org.stowbench.core.solve.Limits;

/**
 * How runs are carried out. None of this is part of a run's identity.
 *
 * @param parallel the most runs at once; absent for as many as there are cores for
 * @param warmUp how long a worker practises with a solver before it first times it
 * @param timeout when a run's process is killed; absent for a generous default
 * @param memory the megabytes of heap that a worker may use
 * @param isolate whether each run gets a new process
 */
public record Conditions(
    Optional<Integer> parallel,
    Duration warmUp,
    Optional<Duration> timeout,
    Optional<Integer> memory,
    boolean isolate) {
  public static final Conditions DEFAULT =
      new Conditions(
          Optional.empty(), Duration.ofSeconds(1), Optional.empty(), Optional.empty(), false);

  private static final Duration GRACE = Duration.ofSeconds(60);
  private static final Duration WITHOUT_TIME_LIMIT = Duration.ofHours(1);

  public Conditions withParallel(Optional<Integer> changed) {
    return new Conditions(changed, warmUp, timeout, memory, isolate);
  }

  public Duration timeoutFor(Limits limits) {
    return timeout.orElseGet(
        () ->
            limits.time().map(time -> time.multipliedBy(2).plus(GRACE)).orElse(WITHOUT_TIME_LIMIT));
  }

  /** How many runs of that many threads go at once on this machine. */
  public int atOnce(int threads) {
    int room = Math.max(1, Runtime.getRuntime().availableProcessors() / threads);
    return Math.min(room, parallel.orElse(room));
  }
}
