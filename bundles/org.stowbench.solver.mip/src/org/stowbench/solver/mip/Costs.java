package org.stowbench.solver.mip;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiFunction;
import org.stowbench.core.Decimals;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Problem;
import org.stowbench.solver.mip.formulation.Berth;
import org.stowbench.solver.mip.formulation.Formulation;
import org.stowbench.solver.mip.formulation.Mesh;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.program.Program;

/**
 * The instance's objective as a cost to minimise. It is the objective times a constant, which turns
 * value into cost and clears the denominators of min-waste, so that it is an exact decimal.
 */
final class Costs {
  private static final int BOUND_DIGITS = 16;

  private final Problem problem;
  private final Objective objective;
  private final BigDecimal scale;

  Costs(Problem problem) {
    this.problem = problem;
    objective = problem.instance().objective();
    scale =
        switch (objective) {
          case MAX_VALUE -> BigDecimal.ONE.negate();
          case MIN_WASTE ->
              problem.instance().bins().stream()
                  .filter(bin -> bin.priority().isEmpty())
                  .map(bin -> Decimals.canonical(bin.volume()))
                  .distinct()
                  .reduce(BigDecimal.ONE, BigDecimal::multiply);
          case MIN_COST, MIN_HEIGHT -> BigDecimal.ONE;
        };
  }

  /** The cost of a plan. */
  BigDecimal of(List<PackedBin> plan) {
    Tally tally = Tally.of(problem, plan);
    if (objective != Objective.MIN_WASTE) {
      return tally.objective().multiply(scale);
    }
    BigDecimal waste = wasteWhenEmpty();
    for (int index = 0; index < plan.size(); index++) {
      waste =
          waste.subtract(
              priority(problem.bin(plan.get(index).bin())).multiply(tally.volumes().get(index)));
    }
    return waste;
  }

  /** The cost in a model. In a relaxation it is never more than that of the plan behind a twin. */
  Linear in(Formulation formulation) {
    List<Berth> berths = formulation.berths();
    BigDecimal kept = of(problem.kept());
    return switch (objective) {
      case MIN_COST -> Linear.sum(berths, berth -> berth.used().times(berth.bin().cost()));
      case MAX_VALUE -> gain(formulation, (bin, item) -> item.worth()).negate().plus(kept);
      case MIN_WASTE ->
          gain(formulation, (bin, item) -> item.volume().multiply(priority(bin)))
              .negate()
              .plus(kept);
      case MIN_HEIGHT -> height(formulation, kept);
    };
  }

  /** What the loose pieces that are placed add up to. */
  static Linear gain(Formulation formulation, BiFunction<Bin, Item, BigDecimal> amount) {
    return Linear.sum(
        formulation.berths(),
        berth ->
            berth.total(
                piece ->
                    piece.isKept() ? BigDecimal.ZERO : amount.apply(berth.bin(), piece.item())));
  }

  private Linear height(Formulation formulation, BigDecimal kept) {
    Mesh mesh = formulation.mesh();
    Program program = formulation.program();
    BigDecimal ceiling =
        formulation.berths().stream()
            .map(berth -> berth.bin().size().z())
            .reduce(kept, BigDecimal::max);
    // A twin's top may be above its plan's, but it lies between the same multiples of the base.
    BigDecimal step = mesh.relaxed() ? mesh.base() : mesh.step().z();
    Linear height = program.number("height", kept, ceiling, step);
    Linear top = height.plus(step.subtract(mesh.step().z()));
    formulation
        .loose()
        .forEach(
            piece -> program.require(piece.high(Axis.Z).atMost(top), formulation.placed(piece)));
    if (formulation.style().tight()) {
      for (Berth berth : formulation.berths()) {
        BigDecimal area = berth.bin().room().x().multiply(berth.bin().room().y());
        program.require(berth.total(piece -> piece.item().volume()).atMost(top.times(area)));
      }
    }
    return height;
  }

  private BigDecimal priority(Bin bin) {
    return bin.priority().map(scale::multiply).orElseGet(() -> scale.divide(bin.volume()));
  }

  private BigDecimal wasteWhenEmpty() {
    return problem.instance().bins().stream()
        .map(
            bin ->
                priority(bin)
                    .multiply(bin.volume())
                    .multiply(BigDecimal.valueOf(problem.instance().stock(bin))))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** A lower bound on the cost as a bound on the objective. */
  BigDecimal bound(BigDecimal cost) {
    return objective == Objective.MIN_WASTE
        ? cost.divide(scale, BOUND_DIGITS, RoundingMode.FLOOR)
            .round(new MathContext(BOUND_DIGITS, RoundingMode.FLOOR))
        : cost.multiply(scale);
  }

  /** What turns the cost into the objective. */
  double factor() {
    return 1 / scale.doubleValue();
  }
}
