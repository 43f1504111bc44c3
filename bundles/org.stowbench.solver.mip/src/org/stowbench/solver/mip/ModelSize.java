package org.stowbench.solver.mip;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Problem;
import org.stowbench.solver.mip.program.Program;

/** Estimates a model's size without building it. */
final class ModelSize {
  /** Constraints for a pair of pieces: in the core, and in the rules that relate pairs. */
  private static final int CORE = 9;

  private static final Map<Class<? extends Hint>, Integer> PER_HINT =
      Map.of(
          Hint.Resting.class,
          40,
          Hint.Bearing.class,
          50,
          Hint.Shelving.class,
          20,
          Hint.Unloading.class,
          2);

  private ModelSize() {}

  /** Why the model would not fit this computer's memory, if it would not. */
  static Optional<String> refusal(Problem problem, Options options) {
    Inventory inventory = new Inventory(problem);
    double copies = inventory.copies();
    double kept = problem.kept().stream().mapToInt(bin -> bin.placements().size()).sum();
    double pairs = copies * (copies - 1) / 2 + copies * kept;
    double constraints = options.style().transitivity() ? 3 * copies * copies * copies : 0;
    for (Bin bin : problem.instance().bins()) {
      int rules =
          PER_HINT.entrySet().stream()
              .filter(one -> !problem.hints(bin, one.getKey()).isEmpty())
              .mapToInt(Map.Entry::getValue)
              .sum();
      double bins =
          Math.min(
              Math.min(inventory.stock(bin), copies),
              options.warmStart() ? likelyBins(problem, bin) : copies);
      constraints += pairs * (CORE + rules + bins);
    }
    if (constraints <= Program.capacity()) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "its model of %,.0f copies would have about %,.0f constraints, and this computer's memory takes %,d. Use the solver auto.",
            copies,
            new BigDecimal(constraints).round(new MathContext(2)),
            Program.capacity()));
  }

  /** Under min-cost a model has no more bins than the warm start needs. */
  private static double likelyBins(Problem problem, Bin bin) {
    if (problem.instance().objective() != Objective.MIN_COST) {
      return Double.MAX_VALUE;
    }
    double volume =
        problem.instance().items().stream()
            .filter(problem::fits)
            .mapToDouble(item -> item.volume().doubleValue() * item.quantity())
            .sum();
    return Math.ceil(1.5 * volume / bin.room().volume().doubleValue());
  }
}
