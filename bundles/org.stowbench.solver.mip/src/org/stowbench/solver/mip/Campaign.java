package org.stowbench.solver.mip;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.solver.mip.formulation.Formulation;
import org.stowbench.solver.mip.formulation.Mesh;
import org.stowbench.solver.mip.formulation.Scope;
import org.stowbench.solver.mip.formulation.Search;
import org.stowbench.solver.mip.formulation.Settling;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.program.Abandoned;
import org.stowbench.solver.mip.program.Backend;
import org.stowbench.solver.mip.program.Program;
import org.stowbench.solver.mip.subproblem.Budget;

/**
 * The series of models for one aim. Where the base lattice loses nothing, one model finds the best
 * plan and proves it. Otherwise lattices only find plans, ever finer ones if need be, and all that
 * is proved comes from relaxations, which admit a twin of every valid plan.
 */
final class Campaign {
  private static final double FIRST_SHARE = 0.7;
  private static final double LATER_SHARE = 0.5;
  private static final int LEVELS = 3;

  private final Options options;
  private final Run run;
  private final Standing standing;
  private int cuts;
  private boolean built;

  Campaign(Options options, Run run, Standing standing) {
    this.options = options;
    this.run = run;
    this.standing = standing;
  }

  /** Improves the standing, and returns whether no plan can be better by this aim. */
  boolean pursue(Aim aim, Budget budget) {
    try {
      return !budget.isOver() && new Pursuit(aim, budget).settle();
    } catch (Abandoned abandoned) {
      if (abandoned.isTooLarge()) {
        run.note(
            "Warning",
            String.format(
                Locale.ROOT,
                "the model was given up at %,d constraints, for lack of memory. Use the solver auto.",
                Program.capacity()));
      } else if (!built && !run.isProved()) {
        run.note("Model", "not built within the limit");
      }
      return false;
    }
  }

  private final class Pursuit {
    private final Aim aim;
    private final Budget budget;
    private Optional<BigDecimal> proved = Optional.empty();
    private boolean impossible;

    Pursuit(Aim aim, Budget budget) {
      this.aim = aim;
      this.budget = budget;
    }

    boolean settle() {
      Scope scope = scope();
      Mesh base = Mesh.of(scope, List.of());
      Formulation first = new Formulation(scope, options.style(), base, budget::isOver);
      run.note("Model", first.program().size());
      built = true;
      Fidelity fidelity = first.fidelity();
      if (fidelity.equals(Fidelity.EXACT) && !options.slicing()) {
        prove(first, budget);
        // Only rounding, in a back end or of very long numbers, leaves anything to do.
        return isSettled() || !budget.isOver() && search(base, budget) && isSettled();
      }
      try {
        refine(first, scope, fidelity.fine());
      } catch (Abandoned abandoned) {
        if (abandoned.isTooLarge()) {
          throw abandoned;
        }
      }
      if (aim.boundsInstance() && !isSettled() && !run.isProved()) {
        run.note(
            "Proof",
            "none; under these rules only a relaxation gives one, and its bound is short of the plan");
      }
      return isSettled();
    }

    private void refine(Formulation first, Scope scope, Set<Axis> fine) {
      Mesh base = first.mesh();
      boolean exhausted = exhaust(first, budget.share(FIRST_SHARE), true);
      for (int level = 0; level < LEVELS && isOpen(); level++) {
        if (level == 0 || !fine.isEmpty()) {
          (fine.isEmpty()
                  ? Optional.of(base.asRelaxation())
                  : base.asRelaxation().refined(scope, fine, level))
              .ifPresent(mesh -> prove(build(mesh), budget.share(LATER_SHARE)));
        }
        if (level == 0 && isOpen() && (!exhausted || cuts > 0)) {
          search(base, exhausted ? budget.share(LATER_SHARE) : budget);
        }
        if (isOpen()) {
          base.refined(scope, fine.isEmpty() ? Set.copyOf(Axis.ALL) : fine, level)
              .ifPresent(mesh -> search(mesh, budget.share(FIRST_SHARE)));
        }
      }
    }

    private boolean isOpen() {
      return !isSettled() && !budget.isOver();
    }

    private boolean isSettled() {
      return impossible
          || proved
              .flatMap(bound -> aim.reached(standing).filter(cost -> bound.compareTo(cost) >= 0))
              .isPresent();
    }

    private Scope scope() {
      return aim.scope(aim.reached(standing), false);
    }

    private Formulation build(Mesh mesh) {
      return new Formulation(scope(), options.style(), mesh, budget::isOver);
    }

    /** Searches with guessed cuts, and then, if there were any, with sure ones. */
    private boolean search(Mesh mesh, Budget share) {
      int before = cuts;
      return exhaust(build(mesh), share.share(FIRST_SHARE), true) && cuts == before
          || !share.isOver() && exhaust(build(mesh), share, false);
    }

    private boolean exhaust(Formulation formulation, Budget share, boolean guessing) {
      Linear cost = impose(formulation, true);
      boolean sliced =
          options.slicing()
              && aim.isHeight()
              && formulation.mesh().step().z().equals(formulation.mesh().base());
      Search search =
          new Search(
              formulation,
              sliced ? Slicing.impose(formulation, cost) : cost,
              options.backend(),
              this::offer);
      if (sliced) {
        run.note("Model", formulation.program().size());
      }
      boolean exhausted = search.exhaust(share, guessing);
      cuts += search.cuts();
      if (search.cuts() > 0) {
        run.note(
            "Cuts",
            String.format(
                Locale.ROOT, "%,d solutions were refused by the verifier and cut off", cuts));
      }
      return exhausted;
    }

    /** Solves a model that admits every valid plan, or its twin, which beats the best so far. */
    private void prove(Formulation formulation, Budget share) {
      Optional<BigDecimal> cutoff = aim.reached(standing);
      Linear cost = impose(formulation, formulation.mesh().relaxed() || aim.countsBins());
      Backend.Ending ending =
          new Search(formulation, cost, options.backend(), this::offer)
              .bound(share, bound -> accept(cutoff.map(bound::min).orElse(bound)));
      if (ending == Backend.Ending.INFEASIBLE) {
        cutoff.ifPresentOrElse(this::accept, () -> impossible = true);
      }
    }

    /**
     * Adds the aim, and the best plan as a hint and a limit.
     *
     * @param strictly whether to leave that plan itself out; if not, the back end can improve on it
     */
    private Linear impose(Formulation formulation, boolean strictly) {
      Linear cost = aim.impose(formulation);
      Program program = formulation.program();
      standing
          .best()
          .filter(plan -> !plan.equals(formulation.scope().kept()))
          .ifPresent(formulation::suggest);
      aim.reached(standing)
          .ifPresent(
              reached -> {
                program.require(strictly ? cost.below(Linear.of(reached)) : cost.atMost(reached));
                if (aim.isHeight()) {
                  program.hint(cost, reached);
                }
              });
      return cost;
    }

    private void offer(List<PackedBin> plan) {
      Problem problem = aim.inventory().problem();
      standing.offer(Settling.of(problem, problem.kept(), plan));
      proved.ifPresent(this::accept);
    }

    private void accept(BigDecimal bound) {
      proved = Optional.of(proved.map(bound::max).orElse(bound));
      if (aim.boundsInstance()) {
        if (isSettled()) {
          run.proveOptimal();
        } else {
          run.prove(aim.costs().bound(bound));
        }
        standing.noteGap();
      }
    }
  }
}
