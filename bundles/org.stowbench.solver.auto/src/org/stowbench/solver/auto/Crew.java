package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.stowbench.core.solve.Run;

/**
 * The run's threads and its budget. Work is counted only between batches of tasks, so what a work
 * limit yields does not depend on which thread took which task.
 */
final class Crew implements AutoCloseable {
  private static final long GRACE_NANOS = 200_000_000;

  /** So little work takes long only while Java loads its classes, and is always let finish. */
  private static final long GRACE_WORK = 3000;

  /** A typical pace. It is mixed into the measured one, which is misleading while Java warms up. */
  private static final double TYPICAL_WORK = 50_000;

  private static final double TYPICAL_NANOS = 250_000_000;

  private final Run run;
  private final List<Hand> hands;
  private final ExecutorService helpers;
  private final long start = System.nanoTime();
  private final long allowedNanos;
  private volatile long reservedNanos;
  private volatile long overSince;
  private boolean hasPlan;
  private long work;
  private long reported;
  private long allowedWork;

  /** One of a batch of tasks. */
  @FunctionalInterface
  interface Task {
    void run(Hand hand, int index);
  }

  Crew(Run run) {
    this.run = run;
    hands = Stream.generate(Hand::new).limit(run.limits().threads()).toList();
    helpers =
        Executors.newCachedThreadPool(
            task -> {
              Thread thread = new Thread(task, "Solver auto, helper");
              thread.setDaemon(true);
              return thread;
            });
    allowedNanos = run.timeLeft().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
    allowedWork = run.limits().work().orElse(Long.MAX_VALUE);
  }

  int size() {
    return hands.size();
  }

  /** The tools of the thread that leads. */
  Hand lead() {
    return hands.get(0);
  }

  /** Runs the tasks numbered below {@code count} on all threads, and returns when all are done. */
  void forEach(int count, Task task) {
    AtomicInteger next = new AtomicInteger();
    List<Future<?>> started = new ArrayList<>();
    List<AtomicBoolean> claims = new ArrayList<>();
    for (Hand hand : hands.subList(1, Math.max(1, Math.min(count, hands.size())))) {
      AtomicBoolean claim = new AtomicBoolean();
      claims.add(claim);
      started.add(
          helpers.submit(
              () -> {
                if (claim.compareAndSet(false, true)) {
                  drain(hand, count, next, task);
                }
              }));
    }
    drain(lead(), count, next, task);
    for (int helper = 0; helper < started.size(); helper++) {
      // A helper that has not woken by now has nothing to do, and is not waited for.
      if (!claims.get(helper).compareAndSet(false, true)) {
        await(started.get(helper));
      }
    }
    settle();
  }

  private static void drain(Hand hand, int count, AtomicInteger next, Task task) {
    for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
      task.run(hand, index);
    }
  }

  private static void await(Future<?> helper) {
    for (int spin = 0; spin < 2000 && !helper.isDone(); spin++) {
      Thread.onSpinWait();
    }
    try {
      helper.get();
    } catch (ExecutionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException fault
          ? fault
          : new IllegalStateException(wrapped.getCause());
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** Counts the work that the hands have done. */
  void settle() {
    for (Hand hand : hands) {
      work += hand.collectWork();
    }
    if (hasPlan) {
      run.spend(work - reported);
      reported = work;
    }
  }

  /**
   * Until this is called a work limit does not count, and a stop waits a moment for the first plan.
   */
  void firstPlanIsMade() {
    hasPlan = true;
    settle();
  }

  /** Sets aside time at the end for handing in the last plan. */
  void reserve(long nanos) {
    reservedNanos = nanos;
  }

  long work() {
    return work;
  }

  /** Ends the run once so much more work is done, if it has not ended before. */
  void allowOnly(long moreWork) {
    allowedWork = Math.min(allowedWork, work + moreWork);
  }

  /** The work that a limit on work still allows. */
  long allowanceLeft() {
    return Math.max(0, allowedWork - work);
  }

  /** The work that is left; under a time limit, by the pace so far. */
  double workLeft() {
    double elapsed = System.nanoTime() - start;
    double byTime =
        allowedNanos == Long.MAX_VALUE
            ? Double.POSITIVE_INFINITY
            : (work + TYPICAL_WORK)
                * (allowedNanos - reservedNanos - elapsed)
                / (elapsed + TYPICAL_NANOS);
    return Math.max(0, Math.min(byTime, allowanceLeft()));
  }

  /** Whether the search must end. Any thread may ask. */
  boolean isOver() {
    if (hasPlan) {
      return work >= allowedWork
          || run.isOver()
          || System.nanoTime() - start > allowedNanos - reservedNanos;
    }
    if (overSince == 0 && run.isOver()) {
      overSince = System.nanoTime();
    }
    return overSince != 0
        && work + lead().work() > GRACE_WORK
        && System.nanoTime() - overSince > GRACE_NANOS;
  }

  @Override
  public void close() {
    helpers.shutdownNow();
  }
}
