package org.stowbench.solver.mip.formulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verifier;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.program.Backend;
import org.stowbench.solver.mip.program.Solution;
import org.stowbench.solver.mip.subproblem.Budget;

/** Solves a model, and passes on only plans that the verifier accepts. */
public final class Search {
  /** Building, starting and presolving are not in a back end's count of work. */
  private static final int CONSTRAINTS_PER_WORK = 4;

  private static final int WORK_PER_START = 300;

  private final Formulation formulation;
  private final Linear cost;
  private final Backend backend;
  private final Consumer<List<PackedBin>> found;
  private final Verifier verifier;
  private final List<Refusal> refusals = new ArrayList<>();
  private Optional<BigDecimal> reached = Optional.empty();
  private int cuts;

  private record Refusal(Berth berth, Solution solution, PackedBin load, List<Finding> findings) {}

  /** A search for plans of less and less cost, which are handed to {@code found}. */
  public Search(
      Formulation formulation, Linear cost, Backend backend, Consumer<List<PackedBin>> found) {
    this.formulation = formulation;
    this.cost = cost;
    this.backend = backend;
    this.found = found;
    verifier = new Verifier(formulation.scope().problem());
    formulation.program().minimise(cost);
  }

  /**
   * Solves the model as it stands, whether its solutions are valid or not, and tells its bounds.
   */
  public Backend.Ending bound(Budget budget, Consumer<BigDecimal> bounded) {
    return solve(
        budget,
        new Backend.Listener() {
          @Override
          public boolean found(Solution solution) {
            judge(solution);
            refusals.clear();
            return true;
          }

          @Override
          public void bounded(BigDecimal bound) {
            bounded.accept(bound);
          }
        });
  }

  /**
   * Solves, verifies and cuts until the model has no better plan. It proves nothing.
   *
   * @param guessing whether a cut may forbid more than the refused load
   * @return whether it got there within the budget
   */
  public boolean exhaust(Budget budget, boolean guessing) {
    Cuts cutter = new Cuts(formulation, guessing);
    // How much work a stopped search has done depends on timing, so a run that must repeat goes on.
    boolean repeatable = budget.limits().time().isEmpty();
    while (!budget.isOver()) {
      Backend.Ending ending = solve(budget, solution -> judge(solution) || repeatable);
      if (refusals.isEmpty()) {
        return ending != Backend.Ending.STOPPED;
      }
      refusals.forEach(
          one -> cutter.forbid(one.berth(), one.solution(), one.load(), one.findings()));
      refusals.clear();
      cuts++;
      reached.ifPresent(best -> formulation.program().require(cost.below(Linear.of(best))));
    }
    return false;
  }

  /** The cost of the last plan found. */
  public Optional<BigDecimal> reached() {
    return reached;
  }

  /** How many solutions were cut off. */
  public int cuts() {
    return cuts;
  }

  private Backend.Ending solve(Budget budget, Backend.Listener listener) {
    budget.spend(WORK_PER_START + formulation.program().constraints() / CONSTRAINTS_PER_WORK);
    return budget.isOver()
        ? Backend.Ending.STOPPED
        : backend.solve(formulation.program(), budget, listener);
  }

  private boolean judge(Solution solution) {
    Problem problem = formulation.scope().problem();
    List<PackedBin> plan = new ArrayList<>();
    int before = refusals.size();
    for (Berth berth : formulation.berths()) {
      PackedBin read = formulation.read(berth, solution);
      boolean fresh = formulation.isFresh(berth);
      if (fresh && read.placements().isEmpty()) {
        continue;
      }
      boolean untouched = !fresh && read == formulation.scope().kept().get(berth.number());
      boolean sound =
          untouched
              && problem.rules(berth.bin()).stream().noneMatch(active -> active.rule().isCurable());
      PackedBin load = sound ? read : Plans.inLoadingOrder(problem, read);
      List<Finding> findings = sound ? List.of() : verifier.check(problem.load(load), plan.size());
      if (!findings.isEmpty()) {
        refusals.add(new Refusal(berth, solution, load, findings));
      }
      plan.add(load);
    }
    if (refusals.size() > before) {
      return false;
    }
    reached = Optional.of(solution.value(cost));
    found.accept(plan);
    return true;
  }
}
