package org.stowbench.solver.mip;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongBiFunction;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Problem;
import org.stowbench.solver.mip.formulation.Scope;
import org.stowbench.solver.mip.program.Divisors;

/** The copies that are still to place, and the bins that are still in stock. */
final class Inventory {
  private final Problem problem;
  private final Tally kept;

  Inventory(Problem problem) {
    this.problem = problem;
    kept = Tally.of(problem, problem.kept());
  }

  Problem problem() {
    return problem;
  }

  private long left(Item item) {
    return problem.fits(item) ? item.quantity() - kept.placed(item) : 0;
  }

  /** The copies left, but no more than the bins could take by volume. */
  private long wanted(Item item) {
    double room = 0;
    for (Bin bin : problem.instance().bins()) {
      if (problem.fits(item, bin)) {
        room +=
            Divisors.floor(bin.room().volume(), item.volume()).doubleValue()
                * problem.instance().stock(bin);
      }
    }
    return (long) Math.min(left(item), room);
  }

  /** Whether a model would hold every copy that fits a bin. */
  boolean isWhole() {
    return problem.instance().items().stream().allMatch(item -> wanted(item) == left(item));
  }

  long copies() {
    return problem.instance().items().stream().mapToLong(this::wanted).sum();
  }

  /** How many empty bins of the type a plan could use. */
  long stock(Bin bin) {
    boolean single = problem.instance().objective() == Objective.MIN_HEIGHT;
    long left = problem.instance().stock(bin) - (long) kept.used(bin);
    return single ? Math.min(left, problem.kept().isEmpty() ? 1 : 0) : left;
  }

  /**
   * Everything left, the largest items first.
   *
   * @param affordable the most bins of a type that are worth having, given what the kept ones cost
   */
  Scope scope(boolean needed, ToLongBiFunction<Bin, BigDecimal> affordable) {
    List<Scope.Copy> loose = new ArrayList<>();
    problem.instance().items().stream()
        .sorted(Comparator.comparing(Item::volume).reversed())
        .forEach(
            item ->
                loose.addAll(
                    Collections.nCopies((int) wanted(item), new Scope.Copy(item, needed))));
    List<Bin> fresh = new ArrayList<>();
    for (Bin bin : problem.instance().bins()) {
      long useful =
          problem.instance().items().stream()
              .filter(item -> problem.fits(item, bin))
              .mapToLong(this::wanted)
              .sum();
      long count = Math.min(Math.min(useful, stock(bin)), affordable.applyAsLong(bin, kept.cost()));
      fresh.addAll(Collections.nCopies((int) Math.max(0, count), bin));
    }
    return new Scope(problem, problem.kept(), loose, fresh);
  }
}
