package org.stowbench.testkit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.rule.Violation;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;

/** Checks that a solver keeps its contract, on instances made at random. */
public final class SolverContract {
  private static final String UNKNOWN_RULE = "contract-floor-only";
  private static final String UNKNOWN_CURABLE_RULE = "contract-even-count";

  private final Catalog catalog;
  private final String solverId;
  private final Map<String, Value> parameters;
  private final long work;

  /**
   * A contract for one solver.
   *
   * @param catalog has the solver and the built-in rules
   * @param work the limit of each run, in the solver's own unit: enough for some forty boxes
   */
  public SolverContract(
      Catalog catalog, String solverId, Map<String, Value> parameters, long work) {
    this.catalog =
        catalog
            .with(
                RuleType.POINT,
                Extension.of(UNKNOWN_RULE, (settings, bin) -> SolverContract::offTheFloor))
            .with(
                RuleType.POINT,
                Extension.of(UNKNOWN_CURABLE_RULE, (settings, bin) -> new EvenCount()));
    this.solverId = solverId;
    this.parameters = Map.copyOf(parameters);
    this.work = work;
  }

  /**
   * Solves the {@link RandomInstances random instance} of the seed as it is, and under each of two
   * rules that no solver can know. See {@link #check(Instance)} for what is checked.
   *
   * @return the number of copies placed, so that a test can see that the solver did something
   */
  public long check(long seed) {
    Instance instance = new RandomInstances(seed).next();
    try {
      Problem.of(instance, catalog);
    } catch (InputException contradictoryRules) {
      return 0;
    }
    return check(instance)
        + check(instance.withRules(List.of(RuleSpec.of(UNKNOWN_RULE))))
        + check(instance.withRules(List.of(RuleSpec.of(UNKNOWN_CURABLE_RULE))));
  }

  /**
   * Unless the solver declines the instance, its plans must be valid, it must return when its work
   * is spent and when it is stopped, and the same seed and work must give the same plan.
   *
   * @return the number of copies placed; 0 if it declines
   * @throws AssertionError with the instance, if the solver breaks its contract
   */
  public long check(Instance instance) {
    Problem problem = Problem.of(instance, catalog);
    Optional<String> declined = solving(problem, work).declined();
    if (declined.isPresent()) {
      require(!declined.get().isBlank(), "declines without a reason", instance);
      return 0;
    }
    Plan first = run(solving(problem, work), instance);
    Plan second = run(solving(problem, work), instance);
    require(
        first.bins().equals(second.bins()), "gives two plans for the same seed and work", instance);
    Solving stopped = solving(problem, Long.MAX_VALUE);
    stopped.stop();
    run(stopped, instance);
    return first.placed();
  }

  private Solving solving(Problem problem, long limit) {
    return new Solving(problem, solverId, parameters, Limits.ofWork(limit));
  }

  private Plan run(Solving solving, Instance instance) {
    // A solver that never spends would never be out of work.
    CompletableFuture<Boolean> overdue =
        new CompletableFuture<Boolean>().completeOnTimeout(true, 1, TimeUnit.MINUTES);
    overdue.thenRun(solving::stop);
    try {
      Outcome outcome = solving.run(Progress.NONE);
      require(!overdue.isDone(), "does not count its work with Run.spend", instance);
      require(!outcome.isAbandoned(), "does not heed Run.shouldStop", instance);
      return outcome.plan();
    } catch (PluginException fault) {
      throw new AssertionError(fault.getMessage() + ". The instance is " + instance, fault);
    } finally {
      overdue.cancel(false);
    }
  }

  private void require(boolean holds, String breach, Instance instance) {
    if (!holds) {
      throw new AssertionError(
          "The solver " + solverId + " " + breach + ". The instance is " + instance);
    }
  }

  private static List<Violation> offTheFloor(Load load) {
    return load.boxes().stream()
        .filter(box -> box.low().z().signum() > 0)
        .map(box -> Violation.of(box + " is off the floor", box))
        .toList();
  }

  private static final class EvenCount implements Rule {
    @Override
    public List<Violation> check(Load load) {
      return load.boxes().size() % 2 == 0
          ? List.of()
          : List.of(Violation.of("the number of boxes is odd"));
    }

    @Override
    public boolean isCurable() {
      return true;
    }
  }
}
