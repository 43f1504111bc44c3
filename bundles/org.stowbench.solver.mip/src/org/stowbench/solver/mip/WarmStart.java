package org.stowbench.solver.mip;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;
import org.stowbench.core.solve.Solving;
import org.stowbench.core.verify.Verdict;
import org.stowbench.solver.mip.subproblem.Budget;

/** A first plan from the solver {@code auto}, where that is installed. */
final class WarmStart {
  private static final String SOLVER = "auto";
  private static final double MOST_SHARE = 0.2;
  private static final long POLL_MILLIS = 10;

  private WarmStart() {}

  /** Runs it for a part of the budget, and returns whether it could. */
  static boolean run(Problem problem, Run run, Budget budget, Standing standing) {
    if (problem.catalog().find(Solver.POINT, SOLVER).isEmpty()) {
      run.note("Warm start", "none, since the solver " + SOLVER + " is not installed");
      return false;
    }
    Limits limits = limits(problem, budget.share(MOST_SHARE).limits());
    Solving solving = new Solving(problem, SOLVER, Map.of(), limits);
    Optional<String> declined = solving.declined();
    if (declined.isPresent()) {
      run.note("Warm start", "none, since " + SOLVER + " declines: " + declined.get());
      return false;
    }
    try {
      Plan plan = follow(solving, run, standing);
      limits.work().ifPresent(budget::spend);
      run.note(
          "Warm start",
          Decimals.brief(plan.objective())
              + (standing.isComplete() ? "" : " (partial)")
              + ", from "
              + SOLVER);
      return true;
    } catch (InputException unsolved) {
      // It found nothing valid around the kept placements, which the model still may.
      run.note("Warm start", "none, since " + SOLVER + " found no plan");
      return false;
    }
  }

  /** A few items are soon packed as well as a heuristic can, however long the run may be. */
  private static Limits limits(Problem problem, Limits share) {
    long copies = Math.min(problem.instance().copies(), 1_000);
    Duration enough = Duration.ofMillis(300 + 12 * copies * copies);
    return new Limits(
        share.time().map(time -> time.compareTo(enough) < 0 ? time : enough),
        share.work(),
        share.threads(),
        share.seed());
  }

  private static Plan follow(Solving solving, Run run, Standing standing) {
    AtomicReference<Optional<Plan>> latest = new AtomicReference<>(Optional.empty());
    Progress progress =
        new Progress() {
          @Override
          public void improved(Duration elapsed, Verdict verdict) {
            latest.set(Optional.of(verdict.plan()));
          }
        };
    CompletableFuture<Outcome> outcome =
        CompletableFuture.supplyAsync(
            () -> solving.run(progress),
            task -> {
              Thread thread = new Thread(task, "Warm start");
              thread.setDaemon(true);
              thread.start();
            });
    try {
      while (!outcome.isDone()) {
        // Under a work limit, which plans are seen in passing must not decide the result.
        if (run.limits().time().isPresent()) {
          latest.getAndSet(Optional.empty()).ifPresent(plan -> standing.offer(plan.bins()));
        }
        if (run.shouldStop()) {
          solving.stop();
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      }
      Plan plan = outcome.join().plan();
      standing.offer(plan.bins());
      return plan;
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    } finally {
      solving.stop();
    }
  }
}
