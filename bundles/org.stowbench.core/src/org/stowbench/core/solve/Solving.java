package org.stowbench.core.solve;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Value;
import org.stowbench.core.rule.Problem;

/**
 * One run of one solver on one problem. Every face of Stowbench solves through this class, so every
 * plan is verified, and a solver that throws, hangs or errs fails its own run and nothing else.
 */
public final class Solving {
  /** The most copies that a plan may have to hold. */
  public static final int MAX_PLACEMENTS = 2_000_000;

  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final long POLL_MILLIS = 50;

  private final Problem problem;
  private final String solverId;
  private final Solver solver;
  private final Settings settings;
  private final Limits limits;
  private final AtomicBoolean stopped = new AtomicBoolean();

  /**
   * Prepares a run.
   *
   * @param parameters the solver's parameters; the others keep their defaults
   * @throws InputException if there is no such solver, or a parameter is wrong
   */
  public Solving(Problem problem, String solverId, Map<String, Value> parameters, Limits limits) {
    Extension<Solver> extension = problem.catalog().get(Solver.POINT, solverId);
    this.problem = problem;
    this.solverId = solverId;
    this.limits = limits;
    settings = extension.settings(parameters);
    solver = extension.create();
  }

  /** Why the solver will not take the problem, if it will not. */
  public Optional<String> declined() {
    if (!problem.kept().isEmpty() && !solver.packsAroundKept()) {
      return Optional.of("it cannot pack around kept placements");
    }
    try {
      return solver.declines(problem, settings);
    } catch (InputException | PluginException explained) {
      throw explained;
    } catch (RuntimeException | LinkageError fault) {
      throw failure(fault);
    }
  }

  /** Asks the run to end with its best plan so far. Any thread may call it, at any time. */
  public void stop() {
    stopped.set(true);
  }

  /**
   * Solves, and returns when the run is over. An interrupt counts as {@link #stop}.
   *
   * @throws InputException if the solver declines, or the problem or what is kept cannot be used
   * @throws PluginException if the solver or a rule throws or hangs, or a plan is not valid
   */
  public Outcome run(Progress progress) {
    declined()
        .ifPresent(
            reason -> {
              throw new InputException(
                  "the solver " + solverId + " declines this instance: " + reason);
            });
    Incumbent run = new Incumbent(problem, solverId, limits, stopped, progress);
    FutureTask<Outcome> task =
        new FutureTask<>(
            () -> {
              Admission.check(problem);
              run.begin();
              solver.solve(problem, settings, run);
              return run.finish();
            });
    Thread thread = new Thread(task, "Solver " + solverId);
    thread.setDaemon(true);
    thread.start();
    try {
      return await(task, run);
    } finally {
      stop();
      task.cancel(true);
    }
  }

  private Outcome await(FutureTask<Outcome> task, Incumbent run) {
    // Verifying a very large plan is our own slowness, so it earns the solver more time.
    long patience =
        PATIENCE.plusMillis(Math.min(problem.instance().copies(), MAX_PLACEMENTS) / 20).toMillis();
    boolean interrupted = false;
    try {
      for (long overdue = 0; overdue < patience; overdue += run.isOver() ? POLL_MILLIS : 0) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          continue;
        } catch (InterruptedException interrupt) {
          interrupted = true;
          stop();
        } catch (ExecutionException wrapped) {
          throw failure(Objects.requireNonNullElse(wrapped.getCause(), wrapped));
        }
      }
      return run.abandon()
          .orElseThrow(
              () ->
                  new PluginException(
                      "The solver "
                          + solverId
                          + " did not stop when its run was over, and gave no plan"));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private RuntimeException failure(Throwable fault) {
    if (fault instanceof InputException || fault instanceof PluginException) {
      return (RuntimeException) fault;
    }
    return new PluginException("The solver " + solverId + " failed", fault);
  }
}
