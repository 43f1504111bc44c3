package org.stowbench.solver.mip.program;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.stowbench.solver.mip.linear.Variable;

/** A program as a plain mixed-integer model: conditions by big-Ms, products by binary digits. */
final class BigM {
  private final MPModelProto.Builder model = MPModelProto.newBuilder().setName("stowbench");
  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  private BigM(Program program) {
    for (Variable variable : program.variables) {
      add(program.names.get(variable.index()), variable.least(), variable.most());
    }
    rows.addAll(program.rows);
    program.clauses.forEach(clause -> rows.add(clause(clause)));
    program.products.forEach(this::expand);
    List<Row> inequalities = rows.stream().flatMap(BigM::split).toList();
    double common =
        program.tight
            ? 0
            : inequalities.stream()
                .filter(row -> row.when().length > 0)
                .mapToDouble(this::excess)
                .max()
                .orElse(0);
    inequalities.forEach(row -> write(row, Math.max(common, excess(row))));
  }

  /** The model, minimising the whole part of the program's cost. */
  static MPModelProto.Builder of(Program program) {
    MPModelProto.Builder model = new BigM(program).model;
    int[] indices = program.cost.indices();
    long[] factors = program.cost.longFactors();
    for (int i = 0; i < indices.length; i++) {
      model.getVariableBuilder(indices[i]).setObjectiveCoefficient(factors[i]);
    }
    return model;
  }

  /** A solver of this kind that holds the model. The caller deletes it. */
  static MPSolver load(String kind, MPModelProto.Builder model) {
    NativeLibrary.require();
    MPSolver solver = Objects.requireNonNull(MPSolver.createSolver(kind), "OR-Tools lacks " + kind);
    String fault = solver.loadModelFromProtoKeepNames(model.build());
    if (!fault.isEmpty()) {
      solver.delete();
      throw new IllegalStateException(kind + " refused the model: " + fault);
    }
    return solver;
  }

  private int add(String name, long least, long most) {
    int index = variables.size();
    variables.add(new Variable(index, least, most));
    model.addVariable(
        MPVariableProto.newBuilder()
            .setName(name.replaceAll("\\W", "_") + "." + index)
            .setLowerBound(least)
            .setUpperBound(most)
            .setIsInteger(true));
    return index;
  }

  private static Row clause(int[] literals) {
    return new Row(
        IntStream.of(literals).map(literal -> literal < 0 ? -literal - 1 : literal).toArray(),
        IntStream.of(literals).mapToLong(literal -> literal < 0 ? 1 : -1).toArray(),
        IntStream.of(literals).filter(literal -> literal < 0).count() - 1,
        false,
        new int[0]);
  }

  /** With {@code one = least + Σ 2^k digit}, the product is {@code least × other + Σ 2^k part}. */
  private void expand(Program.Product product) {
    Variable one = product.one();
    Variable other = product.other();
    int count = Long.SIZE - Long.numberOfLeadingZeros(one.most() - one.least());
    int[] digits = new int[count + 1];
    int[] parts = new int[count + 2];
    long[] powers = new long[count + 2];
    for (int k = 0; k < count; k++) {
      digits[k] = add("digit", 0, 1);
      parts[k] = add("part", Math.min(0, other.least()), Math.max(0, other.most()));
      powers[k] = 1L << k;
      rows.add(
          new Row(
              new int[] {parts[k], other.index()},
              new long[] {1, -1},
              0,
              true,
              new int[] {digits[k]}));
      rows.add(new Row(new int[] {parts[k]}, new long[] {1}, 0, true, new int[] {-digits[k] - 1}));
    }
    digits[count] = one.index();
    parts[count] = product.result().index();
    powers[count] = -1;
    parts[count + 1] = other.index();
    powers[count + 1] = one.least();
    rows.add(new Row(digits, Arrays.copyOf(powers, count + 1), -one.least(), true, new int[0]));
    rows.add(new Row(parts, powers, 0, true, new int[0]));
  }

  private static Stream<Row> split(Row row) {
    if (!row.equality() || row.when().length == 0) {
      return Stream.of(row);
    }
    long[] opposite = LongStream.of(row.factors()).map(factor -> -factor).toArray();
    return Stream.of(
        new Row(row.variables(), row.factors(), row.limit(), false, row.when()),
        new Row(row.variables(), opposite, -row.limit(), false, row.when()));
  }

  /** By how much the row's sum can exceed its limit: the least big-M that switches it off. */
  private double excess(Row row) {
    double most = 0;
    for (int i = 0; i < row.variables().length; i++) {
      Variable variable = variables.get(row.variables()[i]);
      most +=
          (double) row.factors()[i] * (row.factors()[i] > 0 ? variable.most() : variable.least());
    }
    return most - row.limit();
  }

  private void write(Row row, double big) {
    Map<Integer, Double> factors = new TreeMap<>();
    for (int i = 0; i < row.variables().length; i++) {
      factors.merge(row.variables()[i], (double) row.factors()[i], Double::sum);
    }
    double limit = row.limit();
    for (int literal : row.when()) {
      factors.merge(literal < 0 ? -literal - 1 : literal, literal < 0 ? -big : big, Double::sum);
      limit += literal < 0 ? 0 : big;
    }
    MPConstraintProto.Builder constraint =
        MPConstraintProto.newBuilder()
            .setName("c" + model.getConstraintCount())
            .setLowerBound(row.equality() ? limit : Double.NEGATIVE_INFINITY)
            .setUpperBound(limit);
    factors.forEach((index, factor) -> constraint.addVarIndex(index).addCoefficient(factor));
    model.addConstraint(constraint);
  }
}
