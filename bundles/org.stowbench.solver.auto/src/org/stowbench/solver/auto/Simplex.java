package org.stowbench.solver.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The linear program "least c·x with A·x ≥ b and x ≥ 0", for costs that are not negative, by the
 * dual simplex method. After b changes it goes on from its last basis. It keeps the inverse whole,
 * so it is for a few hundred rows.
 */
final class Simplex {
  private static final double FEASIBLE = 1e-7;
  private static final double PIVOT = 1e-7;

  /** So many products cost about one unit of the solver's work. */
  private static final int PRODUCTS_PER_WORK = 6000;

  private final int rows;
  private final List<Column> columns;

  /** Each row's basic variable. Number {@code columns.size() + row} is a row's surplus. */
  private final int[] basis;

  private final boolean[] isBasic;
  private final double[][] inverse;
  private final double[] norms;
  private final double[] values;
  private final double[] reducedCosts;
  private final double[] pivotRow;
  private final int entries;

  /** A column of A with its cost; {@code amounts[i]} stands in row {@code rows[i]}. */
  record Column(double cost, int[] rows, double[] amounts) {
    double dot(double[] byRow) {
      double sum = 0;
      for (int i = 0; i < rows.length; i++) {
        sum += byRow[rows[i]] * amounts[i];
      }
      return sum;
    }
  }

  Simplex(int rows, List<Column> columns) {
    this.rows = rows;
    this.columns = columns;
    int count = columns.size();
    basis = IntStream.range(count, count + rows).toArray();
    isBasic = new boolean[count + rows];
    Arrays.fill(isBasic, count, count + rows, true);
    inverse = new double[rows][rows];
    norms = new double[rows];
    Arrays.fill(norms, 1);
    values = new double[rows];
    reducedCosts = new double[count + rows];
    pivotRow = new double[count + rows];
    for (int row = 0; row < rows; row++) {
      inverse[row][row] = -1;
    }
    for (int column = 0; column < count; column++) {
      // Equal costs would make the method stall.
      reducedCosts[column] =
          columns.get(column).cost() * (1 + 1e-6 * (Hashes.mix(column) >>> 54) / 1024);
    }
    entries = columns.stream().mapToInt(column -> column.rows().length).sum();
  }

  /** Solves for these needs. Says no if they cannot be met, or if the run is over first. */
  boolean solve(double[] needs, Hand hand, BooleanSupplier isOver) {
    for (int row = 0; row < rows; row++) {
      values[row] = 0;
      for (int other = 0; other < rows; other++) {
        values[row] += inverse[row][other] * needs[other];
      }
    }
    for (int pivots = 0; pivots < 50 * rows + 100 && !isOver.getAsBoolean(); pivots++) {
      hand.spend(1 + (rows * rows + 2L * entries) / PRODUCTS_PER_WORK);
      int leaving = leaving();
      if (leaving < 0) {
        return true;
      }
      int entering = entering(leaving);
      if (entering < 0) {
        return false;
      }
      pivot(leaving, entering);
    }
    return false;
  }

  /** The row that is most out of bounds, by the steepest edge; or -1. */
  private int leaving() {
    int leaving = -1;
    double steepest = 0;
    for (int row = 0; row < rows; row++) {
      if (values[row] < -FEASIBLE && values[row] * values[row] > steepest * norms[row]) {
        steepest = values[row] * values[row] / norms[row];
        leaving = row;
      }
    }
    return leaving;
  }

  private int entering(int leaving) {
    double[] row = inverse[leaving];
    int entering = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int column = 0; column < pivotRow.length; column++) {
      double entry =
          column < columns.size() ? columns.get(column).dot(row) : -row[column - columns.size()];
      pivotRow[column] = entry;
      if (entry < -PIVOT && !isBasic[column]) {
        // The small addend prefers a large pivot among nearly equal ratios.
        double ratio = (Math.max(0, reducedCosts[column]) + 1e-10) / -entry;
        if (ratio < least) {
          least = ratio;
          entering = column;
        }
      }
    }
    return entering;
  }

  private void pivot(int leaving, int entering) {
    double entry = pivotRow[entering];
    double dualStep = reducedCosts[entering] / entry;
    for (int column = 0; column < pivotRow.length; column++) {
      reducedCosts[column] -= dualStep * pivotRow[column];
    }
    double[] pivot = inverse[leaving];
    for (int i = 0; i < rows; i++) {
      pivot[i] /= entry;
    }
    values[leaving] /= entry;
    norms[leaving] /= entry * entry;
    for (int row = 0; row < rows; row++) {
      double[] own = inverse[row];
      double factor =
          entering < columns.size()
              ? columns.get(entering).dot(own)
              : -own[entering - columns.size()];
      if (row != leaving && Math.abs(factor) > 1e-13) {
        double norm = 0;
        for (int i = 0; i < rows; i++) {
          own[i] -= factor * pivot[i];
          norm += own[i] * own[i];
        }
        norms[row] = norm;
        values[row] -= factor * values[leaving];
      }
    }
    isBasic[basis[leaving]] = false;
    isBasic[entering] = true;
    basis[leaving] = entering;
  }

  /** The columns that the solution uses, by their numbers, with how much of each. */
  Map<Integer, Double> solution() {
    Map<Integer, Double> solution = new TreeMap<>();
    for (int row = 0; row < rows; row++) {
      if (basis[row] < columns.size() && values[row] > FEASIBLE) {
        solution.put(basis[row], values[row]);
      }
    }
    return solution;
  }

  /** What one more unit of each row's need would cost. */
  double[] prices() {
    return IntStream.range(0, rows)
        .mapToDouble(row -> Math.max(0, reducedCosts[columns.size() + row]))
        .toArray();
  }
}
