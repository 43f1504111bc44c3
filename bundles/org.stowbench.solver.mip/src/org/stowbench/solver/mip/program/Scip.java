package org.stowbench.solver.mip.program;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.stowbench.core.solve.Limits;
import org.stowbench.solver.mip.subproblem.Budget;

/**
 * The SCIP back end, on one thread. OR-Tools gives it no callbacks, and an interrupt discards its
 * solutions, so it is made to pause at each better one and is then resumed.
 */
public final class Scip implements Backend {
  private static final long WORK_PER_NODE = 100;

  /** SCIP computes in floating point, so its bounds are trusted only this far. */
  private static final double TOLERANCE = 1e-6;

  /** The propagator genvbounds fails when a search is resumed. */
  private static final String SETTINGS =
      """
      misc/catchctrlc = FALSE
      propagating/genvbounds/freq = -1
      propagating/genvbounds/maxprerounds = 0
      limits/bestsol = %d
      limits/totalnodes = %d
      randomization/randomseedshift = %d
      """;

  @Override
  public Ending solve(Program program, Budget budget, Listener listener) {
    Errand errand = new Errand(program, listener);
    return errand.run(new Session(program, errand, budget), budget);
  }

  private static final class Session implements Errand.Session {
    private final Program program;
    private final Errand errand;
    private final Budget budget;
    private final MPSolver solver;
    private final MPVariable[] variables;

    Session(Program program, Errand errand, Budget budget) {
      this.program = program;
      this.errand = errand;
      this.budget = budget;
      solver = BigM.load("SCIP", BigM.of(program));
      variables = Arrays.copyOf(solver.variables(), program.variables.size());
    }

    @Override
    public void stop() {
      solver.interruptSolve();
    }

    @Override
    public void free() {
      solver.delete();
    }

    @Override
    public Ending solve() {
      MPSolverParameters parameters = new MPSolverParameters();
      try {
        // By default a gap of 0.01% would pass for optimal.
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.setHint(
            program.hints.keySet().stream()
                .map(index -> variables[index])
                .toArray(MPVariable[]::new),
            program.hints.values().stream().mapToDouble(Long::doubleValue).toArray());
        return search(parameters, budget.limits());
      } finally {
        parameters.delete();
      }
    }

    private Ending search(MPSolverParameters parameters, Limits limits) {
      long nodes = limits.work().orElse(Long.MAX_VALUE) / WORK_PER_NODE + 1;
      // Ending by its own clock, just ahead of the interrupt, it still tells its last bound.
      limits.time().ifPresent(time -> solver.setTimeLimit(Math.max(1, time.toMillis() * 97 / 100)));
      long spent = 0;
      double last = Double.POSITIVE_INFINITY;
      for (int solutions = 1; !errand.isStopping(); solutions++) {
        String settings =
            String.format(
                Locale.ROOT, SETTINGS, solutions, nodes, Math.floorMod(limits.seed(), 1 << 20));
        if (!solver.setSolverSpecificParametersAsString(settings)) {
          throw new IllegalStateException("SCIP refused the settings " + settings);
        }
        MPSolver.ResultStatus status = solver.solve(parameters);
        solver.setHint(new MPVariable[0], new double[0]);
        if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
          boolean infeasible = status == MPSolver.ResultStatus.INFEASIBLE;
          budget.spend(infeasible ? WORK_PER_NODE : limits.work().orElse(0));
          return infeasible ? Ending.INFEASIBLE : Ending.STOPPED;
        }
        budget.spend(WORK_PER_NODE * Math.max(1, solver.nodes() - spent));
        spent = solver.nodes();
        double value = solver.objective().value();
        if (value < last) {
          errand.found(
              Stream.of(variables).mapToLong(one -> Math.round(one.solutionValue())).toArray());
        }
        if (status == MPSolver.ResultStatus.OPTIMAL) {
          errand.bounded(Math.rint(value));
          return Ending.OPTIMAL;
        }
        double bound = solver.objective().bestBound();
        errand.bounded(bound - TOLERANCE * Math.max(1, Math.abs(bound)));
        // A pause with no better solution was caused by a limit.
        if (value >= last) {
          break;
        }
        last = value;
      }
      return Ending.STOPPED;
    }
  }
}
