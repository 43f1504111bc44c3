package org.stowbench.study.analysis;

import java.util.List;
import java.util.Optional;
import org.stowbench.study.results.Design;
import org.stowbench.study.stats.Ranks;

/**
 * One instance, with a cell for each of the compared solvers or variants.
 *
 * @param subject the case of the first cell
 * @param prefersMore whether a higher value is better
 */
public record Row(Design.Case subject, boolean prefersMore, List<Cell> cells) {
  /** Negative if the first is better. A complete cell beats any other, whatever their values. */
  public int compare(Cell cell, Cell other) {
    int completeness = cell.compareCompleteness(other);
    return completeness != 0 ? completeness : compare(cell.value(), other.value());
  }

  public int compare(double value, double other) {
    return prefersMore ? Cell.compare(other, value) : Cell.compare(value, other);
  }

  public boolean isPending() {
    return cells.stream().anyMatch(Cell::isPending);
  }

  public Cell best() {
    return cells.stream().min(this::compare).orElseThrow();
  }

  public double[] ranks() {
    return Ranks.of(cells, this::compare);
  }

  /** By what percentage of the target a value falls short of it; negative if it is better. */
  public double gap(double value, double target) {
    int order = compare(value, target);
    return order == 0
        ? 0
        : Integer.signum(order) * 100 * (target == 0 ? 1 : Math.abs((value - target) / target));
  }

  /** The column's gap to the best cell; absent if it is not complete. */
  public Optional<Double> gapToBest(int column) {
    Cell cell = cells.get(column);
    return cell.isComplete() ? Optional.of(gap(cell.value(), best().value())) : Optional.empty();
  }

  /**
   * By how much one column beats another, on a scale that all instances share: the difference as a
   * share of the larger value, and more than any such share for having done more of the job.
   */
  double lead(int column, int otherColumn) {
    Cell cell = cells.get(column);
    Cell other = cells.get(otherColumn);
    int order = Integer.signum(compare(other, cell));
    if (order == 0 || cell.compareCompleteness(other) != 0) {
      return 3.0 * order;
    }
    double share =
        Math.abs(cell.value() - other.value())
            / Math.max(Math.abs(cell.value()), Math.abs(other.value()));
    // In single precision, so that leads which differ only by rounding tie.
    return order * (double) (float) share;
  }
}
