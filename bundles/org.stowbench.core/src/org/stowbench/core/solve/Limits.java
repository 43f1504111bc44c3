package org.stowbench.core.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a run may use. Start from {@link #ofTime} or {@link #ofWork}.
 *
 * @param time wall time from the start of solving
 * @param work an amount of search in the solver's own unit. With no time limit, the same seed, work
 *     and threads give the same plan on every run.
 * @param threads the most that the solver may keep busy
 * @param seed the source of all the solver's random choices
 */
public record Limits(Optional<Duration> time, OptionalLong work, int threads, long seed) {
  public Limits {
    if (threads < 1 || time.isEmpty() && work.isEmpty()) {
      throw new IllegalArgumentException("A run needs a thread, and a limit of time or work");
    }
  }

  /** This much time on every core, with seed 1. */
  public static Limits ofTime(Duration time) {
    return new Limits(
        Optional.of(time), OptionalLong.empty(), Runtime.getRuntime().availableProcessors(), 1);
  }

  /** This much work on one thread, with seed 1. */
  public static Limits ofWork(long work) {
    return new Limits(Optional.empty(), OptionalLong.of(work), 1, 1);
  }

  /**
   * These limits with this much time. A limit of work stays, and whichever is reached first ends
   * the run.
   */
  public Limits withTime(Duration changed) {
    return new Limits(Optional.of(changed), work, threads, seed);
  }

  /** These limits with this much work. A limit of time stays. */
  public Limits withWork(long changed) {
    return new Limits(time, OptionalLong.of(changed), threads, seed);
  }

  public Limits withThreads(int changed) {
    return new Limits(time, work, changed, seed);
  }

  public Limits withSeed(long changed) {
    return new Limits(time, work, threads, changed);
  }
}
