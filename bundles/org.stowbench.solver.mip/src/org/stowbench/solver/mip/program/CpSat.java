package org.stowbench.solver.mip.program;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearArgumentProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stowbench.core.solve.Limits;
import org.stowbench.solver.mip.linear.Variable;
import org.stowbench.solver.mip.subproblem.Budget;

/**
 * The CP-SAT back end.
 *
 * @param brief whether the search has so little time that a thorough presolve would eat it
 */
public record CpSat(boolean brief) implements Backend {
  private static final double WORK_PER_DETERMINISTIC_SECOND = 100_000;
  private static final Pattern BOUND =
      Pattern.compile("#Bound .*? next:\\[(-?[0-9.]+(?:e\\+[0-9]+)?),");
  private static final double PRINTING_ERROR = 1e-8;

  @Override
  public Ending solve(Program program, Budget budget, Listener listener) {
    NativeLibrary.require();
    CpModelProto model = translate(program);
    Errand errand = new Errand(program, listener);
    return errand.run(new Session(errand, model, parameters(budget), budget), budget);
  }

  private SatParameters parameters(Budget budget) {
    Limits limits = budget.limits();
    SatParameters.Builder parameters =
        SatParameters.newBuilder()
            .setNumWorkers(limits.threads())
            .setRandomSeed(Long.hashCode(limits.seed()) & Integer.MAX_VALUE)
            // Its handler would replace Java's, and Ctrl+C would end only this search.
            .setCatchSigintSignal(false)
            .setLogSearchProgress(!brief)
            .setLogToStdout(false)
            .setHintConflictLimit(200);
    limits.time().ifPresent(time -> parameters.setMaxTimeInSeconds(time.toNanos() / 1e9));
    limits
        .work()
        .ifPresent(
            work -> parameters.setMaxDeterministicTime(work / WORK_PER_DETERMINISTIC_SECOND));
    // Racing workers are faster, but only interleaved ones repeat their result.
    parameters.setInterleaveSearch(limits.time().isEmpty() && limits.threads() > 1);
    if (brief) {
      parameters.setCpModelProbingLevel(0).setSymmetryLevel(0).setMaxPresolveIterations(1);
    }
    return parameters.build();
  }

  private static CpModelProto translate(Program program) {
    CpModelProto.Builder model = CpModelProto.newBuilder();
    for (Variable variable : program.variables) {
      model.addVariables(
          IntegerVariableProto.newBuilder().addDomain(variable.least()).addDomain(variable.most()));
    }
    program.rows.forEach(row -> model.addConstraints(linear(row)));
    for (int[] clause : program.clauses) {
      ConstraintProto.Builder constraint = ConstraintProto.newBuilder();
      IntStream.of(clause).forEach(constraint.getBoolOrBuilder()::addLiterals);
      model.addConstraints(constraint);
    }
    for (Program.Product product : program.products) {
      LinearArgumentProto.Builder argument = LinearArgumentProto.newBuilder();
      argument.getTargetBuilder().addVars(product.result().index()).addCoeffs(1);
      argument.addExprsBuilder().addVars(product.one().index()).addCoeffs(1);
      argument.addExprsBuilder().addVars(product.other().index()).addCoeffs(1);
      model.addConstraints(ConstraintProto.newBuilder().setIntProd(argument));
    }
    if (!program.cost.variables().isEmpty()) {
      IntStream.of(program.cost.indices()).forEach(model.getObjectiveBuilder()::addVars);
      LongStream.of(program.cost.longFactors()).forEach(model.getObjectiveBuilder()::addCoeffs);
    }
    program.hints.forEach(
        (index, value) -> model.getSolutionHintBuilder().addVars(index).addValues(value));
    return model.build();
  }

  private static ConstraintProto.Builder linear(Row row) {
    LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
    for (int i = 0; i < row.variables().length; i++) {
      linear.addVars(row.variables()[i]).addCoeffs(row.factors()[i]);
    }
    linear.addDomain(row.equality() ? row.limit() : Long.MIN_VALUE).addDomain(row.limit());
    ConstraintProto.Builder constraint = ConstraintProto.newBuilder().setLinear(linear);
    IntStream.of(row.when()).forEach(constraint::addEnforcementLiteral);
    return constraint;
  }

  /**
   * Reads a bound from a line of the log, less what printing may have added. The callback for
   * bounds is no use: in OR-Tools 9.15 its Java binding crashes the virtual machine.
   */
  static OptionalDouble boundIn(String line) {
    Matcher matcher = BOUND.matcher(line);
    if (!matcher.lookingAt()) {
      return OptionalDouble.empty();
    }
    double bound = Double.parseDouble(matcher.group(1));
    return OptionalDouble.of(bound - PRINTING_ERROR * Math.abs(bound));
  }

  /** The status OPTIMAL also stands for a gap that is merely small, so the bound has to agree. */
  static boolean isProof(CpSolverResponse response) {
    return response.getStatus() == CpSolverStatus.OPTIMAL
        && Math.ceil(response.getBestObjectiveBound()) >= Math.rint(response.getObjectiveValue());
  }

  /** One search, with the native objects that it frees when it ends. */
  private static final class Session implements Errand.Session {
    private final SolveWrapper wrapper = new SolveWrapper();
    private final Errand errand;
    private final SolutionCallback callback;
    private final CpModelProto model;
    private final Budget budget;

    Session(Errand errand, CpModelProto model, SatParameters parameters, Budget budget) {
      this.errand = errand;
      this.model = model;
      this.budget = budget;
      int variables = model.getVariablesCount();
      callback =
          new SolutionCallback() {
            @Override
            public void onSolutionCallback() {
              errand.found(
                  IntStream.range(0, variables).mapToLong(this::solutionIntegerValue).toArray());
              errand.bounded(bestObjectiveBound());
            }
          };
      wrapper.setParameters(parameters);
      wrapper.addSolutionCallback(callback);
      if (parameters.getLogSearchProgress()) {
        wrapper.addLogCallback(line -> boundIn(line).ifPresent(errand::bounded));
      }
    }

    @Override
    public void stop() {
      wrapper.stopSearch();
    }

    @Override
    public void free() {
      wrapper.delete();
      callback.delete();
    }

    @Override
    public Ending solve() {
      CpSolverResponse response = wrapper.solve(model);
      budget.spend(1 + (long) (response.getDeterministicTime() * WORK_PER_DETERMINISTIC_SECOND));
      // The response's bound means something only beside a solution; otherwise it may be left at 0.
      return switch (response.getStatus()) {
        case OPTIMAL, FEASIBLE -> {
          errand.bounded(response.getBestObjectiveBound());
          yield isProof(response) ? Ending.OPTIMAL : Ending.STOPPED;
        }
        case INFEASIBLE -> Ending.INFEASIBLE;
        case UNKNOWN -> Ending.STOPPED;
        default ->
            throw new IllegalStateException(
                "CP-SAT refused the model: " + response.getSolutionInfo());
      };
    }
  }
}
