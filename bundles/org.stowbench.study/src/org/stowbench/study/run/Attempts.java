package org.stowbench.study.run;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Instance;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.SolverException;
import org.stowbench.core.solve.Solving;
import org.stowbench.formats.InstanceJson;
import org.stowbench.study.results.Job;
import org.stowbench.study.results.Measures;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.ResultFolder;
import org.stowbench.study.results.Status;
import org.stowbench.study.results.Step;

/** Solves and records runs, one after another, in this process. */
final class Attempts {
  private static final int MOST_WARM_UP_ROUNDS = 20;
  private static final String OVERRAN = "the solver did not stop when its run was over";

  private final Catalog catalog;
  private final ResultFolder folder;
  private final Duration warmUp;
  private final Set<String> warmSolvers = new HashSet<>();
  private final Versions versions = new Versions();
  private final Map<String, Instance> lastInstance = new HashMap<>();

  Attempts(Catalog catalog, ResultFolder folder, Duration warmUp) {
    this.catalog = catalog;
    this.folder = folder;
    this.warmUp = warmUp;
  }

  /** Lets the JVM load and compile a solver, so that its first run is not slower than the rest. */
  void warmUp(Job job) throws IOException {
    if (warmSolvers.contains(job.solver())) {
      return;
    }
    Instance instance = instance(job);
    long end = System.nanoTime() + warmUp.toNanos();
    try {
      for (int round = 0; round < MOST_WARM_UP_ROUNDS && System.nanoTime() < end; round++) {
        Duration left = Duration.ofNanos(Math.max(0, end - System.nanoTime()));
        Duration time = job.limits().time().filter(limit -> limit.compareTo(left) < 0).orElse(left);
        Limits limits =
            new Limits(Optional.of(time), job.limits().work(), job.limits().threads(), round);
        new Solving(Problem.of(instance, catalog), job.solver(), job.parameters(), limits)
            .run(Progress.NONE);
      }
      warmSolvers.add(job.solver());
    } catch (InputException declined) {
      // The next instance may suit it.
      return;
    } catch (PluginException leftForTheRunToRecord) {
      // It may only need more time than a warm-up has, so it must not be tried before every run.
      warmSolvers.add(job.solver());
    }
  }

  Status run(Job job) throws IOException, InterruptedException {
    Instance instance = instance(job);
    Trace trace = new Trace();
    List<String> used = List.of();
    long start = System.nanoTime();
    try {
      Problem problem = Problem.of(instance, catalog);
      used = versions.of(problem, job.solver());
      Solving solving = new Solving(problem, job.solver(), job.parameters(), job.limits());
      Optional<String> declined = solving.declined();
      if (declined.isPresent()) {
        return recordNoPlan(job, Status.DECLINED, declined.get(), 0, used, trace);
      }
      start = System.nanoTime();
      Outcome outcome = solving.run(trace);
      double seconds = secondsSince(start);
      return outcome.isAbandoned()
          ? recordNoPlan(job, Status.TIMED_OUT, OVERRAN, seconds, used, trace)
          : recordPlan(job, outcome, seconds, used, trace);
    } catch (InputException | PluginException fault) {
      String message = String.valueOf(fault.getMessage());
      return recordNoPlan(job, statusOf(fault), message, secondsSince(start), used, trace);
    }
  }

  private static Status statusOf(RuntimeException fault) {
    if (!(fault instanceof SolverException breach)) {
      return Status.FAILED;
    }
    return switch (breach.kind()) {
      case INVALID_PLAN -> Status.INVALID;
      case HUNG -> Status.TIMED_OUT;
    };
  }

  private Status recordPlan(
      Job job, Outcome outcome, double seconds, List<String> used, Trace trace) throws IOException {
    Status status =
        switch (outcome.plan().status()) {
          case OPTIMAL -> Status.OPTIMAL;
          case FEASIBLE -> Status.FEASIBLE;
          case PARTIAL -> Status.PARTIAL;
        };
    List<Step> steps = trace.steps();
    Optional<Measures> measures = Optional.of(Measures.of(outcome.verdict(), steps));
    folder.store(job, outcome.plan());
    folder.record(
        job,
        new Result(job.key(), status, "", seconds, measures, Machine.DESCRIPTION, used),
        outcome.notes(),
        steps);
    return status;
  }

  private Status recordNoPlan(
      Job job, Status status, String message, double seconds, List<String> used, Trace trace)
      throws IOException, InterruptedException {
    if (status == Status.FAILED) {
      Shutdown.awaitIfComing();
    }
    folder.record(
        job,
        new Result(
            job.key(), status, message, seconds, Optional.empty(), Machine.DESCRIPTION, used),
        Map.of(),
        trace.steps());
    return status;
  }

  static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1_000 / 1e6;
  }

  private Instance instance(Job job) throws IOException {
    Instance instance = lastInstance.get(job.instance());
    if (instance == null) {
      try {
        instance = InstanceJson.read(folder.instanceFile(job.instance()));
      } catch (InputException damaged) {
        throw new IOException(
            damaged.getMessage() + " Delete that file, and run the study again.", damaged);
      }
      lastInstance.clear();
      lastInstance.put(job.instance(), instance);
    }
    return instance;
  }
}
