package org.stowbench.solver.mip.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.stowbench.core.PluginException;
import org.stowbench.solver.mip.subproblem.Budget;

/**
 * Runs a native search on a thread of its own. The calling thread watches the budget and tells the
 * listener, so that no Java exception unwinds through native frames and no search waits for the
 * verifier.
 */
final class Errand {
  private static final long POLL_MILLIS = 10;
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final BlockingQueue<Optional<Solution>> news = new LinkedBlockingQueue<>();
  private final AtomicLong bound = new AtomicLong(Long.MIN_VALUE);
  private final Program program;
  private final Backend.Listener listener;
  private volatile boolean stopping;
  private boolean freed;
  private boolean listening = true;
  private long told = Long.MIN_VALUE;

  Errand(Program program, Backend.Listener listener) {
    this.program = program;
    this.listener = listener;
  }

  void found(long[] values) {
    news.add(Optional.of(new Solution(values)));
  }

  /** A bound on the whole part of the cost. */
  void bounded(double value) {
    if (Math.abs(value) < 1L << Whole.SAFE_BITS + 1) {
      bound.accumulateAndGet((long) Math.ceil(value), Math::max);
    }
  }

  boolean isStopping() {
    return stopping;
  }

  /** A search that holds native memory. */
  interface Session {
    Backend.Ending solve();

    /** Called from another thread, again and again, as a search may miss an early call. */
    void stop();

    /** Called once, after {@link #solve}, which may be after the errand has given it up. */
    void free();
  }

  /** Runs the search, and sees to it that it is freed. */
  Backend.Ending run(Session session, Budget budget) {
    FutureTask<Backend.Ending> task =
        new FutureTask<>(
            () -> {
              try {
                return session.solve();
              } finally {
                free(session);
              }
            });
    Thread thread =
        new Thread(
            () -> {
              task.run();
              news.add(Optional.empty());
            },
            "OR-Tools");
    thread.setDaemon(true);
    thread.start();
    try {
      return watch(task, session, budget);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      return Backend.Ending.STOPPED;
    } catch (ExecutionException wrapped) {
      throw new PluginException(
          "OR-Tools failed", Objects.requireNonNullElse(wrapped.getCause(), wrapped));
    } finally {
      stop(session);
    }
  }

  /** Stopping a freed search would touch freed memory, hence the lock. */
  private synchronized void stop(Session session) {
    stopping = true;
    if (!freed) {
      session.stop();
    }
  }

  private synchronized void free(Session session) {
    freed = true;
    session.free();
  }

  private Backend.Ending watch(FutureTask<Backend.Ending> task, Session session, Budget budget)
      throws InterruptedException, ExecutionException {
    long wantedAt = System.nanoTime();
    while (!task.isDone() && System.nanoTime() - wantedAt < GRACE_NANOS) {
      if (!listening || budget.isOver()) {
        stop(session);
      }
      Optional.ofNullable(news.poll(POLL_MILLIS, TimeUnit.MILLISECONDS)).ifPresent(this::tell);
      tellBound();
      wantedAt = stopping ? wantedAt : System.nanoTime();
    }
    boolean done = task.isDone();
    List<Optional<Solution>> rest = new ArrayList<>();
    news.drainTo(rest);
    rest.forEach(this::tell);
    tellBound();
    return done && listening ? task.get() : Backend.Ending.STOPPED;
  }

  private void tell(Optional<Solution> solution) {
    solution.ifPresent(found -> listening = listening && listener.found(found));
  }

  private void tellBound() {
    long now = bound.get();
    if (now > told) {
      told = now;
      listener.bounded(program.cost.valueAt(now));
    }
  }
}
