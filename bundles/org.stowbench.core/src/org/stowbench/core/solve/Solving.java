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
import org.stowbench.core.internal.Blame;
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
   * @throws PluginException if the solver cannot be loaded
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
    return Blame.on(
        subject(),
        () ->
            problem.kept().isEmpty() || solver.packsAroundKept()
                ? solver.declines(problem, settings)
                : Optional.of("it cannot pack around kept placements"));
  }

  /** Asks the run to end with its best plan so far. Any thread may call it, at any time. */
  public void stop() {
    stopped.set(true);
  }

  /**
   * Solves, and returns when the run is over. Call it once. An interrupt counts as {@link #stop}.
   *
   * @throws InputException if the solver declines, or the problem or what is kept cannot be used
   * @throws SolverException if a plan is not valid, or the solver hangs without having offered one
   * @throws PluginException if the solver or a rule throws
   */
  public Outcome run(Progress progress) {
    Incumbent run = new Incumbent(problem, solverId, limits, stopped, progress);
    FutureTask<Outcome> task =
        new FutureTask<>(
            () -> {
              Optional<String> reason = declined();
              if (reason.isPresent()) {
                throw new InputException(
                    "the solver " + solverId + " declines this instance: " + reason.get());
              }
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
          run.checkConduct();
          throw Blame.of(subject(), Objects.requireNonNullElse(wrapped.getCause(), wrapped));
        }
      }
      return run.abandon();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private String subject() {
    return "The solver " + solverId;
  }
}
