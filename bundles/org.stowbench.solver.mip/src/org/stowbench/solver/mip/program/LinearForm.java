package org.stowbench.solver.mip.program;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.OptionalDouble;
import org.stowbench.solver.mip.subproblem.Budget;

/** A program's plain mixed-integer form, whose objective is the program's cost times a factor. */
public final class LinearForm {
  private final MPModelProto.Builder model;

  /** A negative factor makes it a maximisation. */
  public LinearForm(Program program, double factor) {
    model = BigM.of(program).setMaximize(factor < 0);
    double unit = program.cost.unit().doubleValue() * factor;
    for (MPVariableProto.Builder variable : model.getVariableBuilderList()) {
      variable.setObjectiveCoefficient(variable.getObjectiveCoefficient() * unit);
    }
    model.setObjectiveOffset(program.cost.constant().doubleValue() * factor);
  }

  /** The text of an LP file. */
  public String lp() {
    return ModelText.lp(model);
  }

  /** The text of a free-format MPS file. */
  public String mps() {
    return ModelText.mps(model);
  }

  /** The optimum when no variable need be whole; absent if there is none, or the time runs out. */
  public OptionalDouble relaxation(Budget budget) {
    MPModelProto.Builder relaxed = model.clone();
    relaxed.getVariableBuilderList().forEach(variable -> variable.setIsInteger(false));
    Simplex simplex = new Simplex(BigM.load("GLOP", relaxed));
    Errand errand = new Errand(new Program(true, () -> false), solution -> true);
    return errand.run(simplex, budget) == Backend.Ending.OPTIMAL
        ? OptionalDouble.of(simplex.optimum)
        : OptionalDouble.empty();
  }

  private static final class Simplex implements Errand.Session {
    private final MPSolver solver;
    private double optimum;

    Simplex(MPSolver solver) {
      this.solver = solver;
    }

    @Override
    public Backend.Ending solve() {
      if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
        return Backend.Ending.STOPPED;
      }
      optimum = solver.objective().value();
      return Backend.Ending.OPTIMAL;
    }

    @Override
    public void stop() {
      solver.interruptSolve();
    }

    @Override
    public void free() {
      solver.delete();
    }
  }
}
