package org.stowbench.ui.plan.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stowbench.core.Decimals;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Figure;
import org.stowbench.core.verify.Figures;
import org.stowbench.core.verify.Verdict;
import org.stowbench.ui.Words;

/** The measures of a plan as a whole. */
public final class PlanFigures {

  private PlanFigures() {}

  /** The verdict in a word or two. A plan's own claim counts only if the plan is valid. */
  public static String status(Verdict verdict) {
    if (!verdict.isValid()) {
      return "Not valid";
    }
    return switch (verdict.plan().status()) {
      case OPTIMAL -> "Valid, optimal";
      case FEASIBLE -> "Valid";
      case PARTIAL -> "Valid, partial";
    };
  }

  /** The figures of a resolved plan. */
  public static List<Figure> of(Verdict verdict) {
    Plan plan = verdict.plan();
    Instance instance = verdict.problem().instance();
    Tally tally = Tally.of(verdict.problem(), plan.bins());
    List<Figure> figures = new ArrayList<>();

    BigDecimal objective = tally.objective();
    figures.add(
        Figure.of(
            "objective",
            Words.measure(instance.objective()),
            objective,
            text(instance, objective)));
    plan.bound()
        .filter(bound -> verdict.isValid())
        .ifPresent(bound -> figures.add(bound(instance, objective, bound)));
    figures.add(
        Figure.of(
            "bins",
            "Bins",
            BigDecimal.valueOf(plan.bins().size()),
            Words.number(plan.bins().size())));
    String placed = Words.number(plan.placed()) + " of " + Words.number(instance.copies());
    figures.add(Figure.of("placed", "Placed", BigDecimal.valueOf(plan.placed()), placed));
    if (!plan.bins().isEmpty()) {
      BigDecimal fill = Decimals.ratio(tally.placedVolume(), tally.binVolume());
      figures.add(Figure.of(Figures.FILL, "Fill", fill, Decimals.percent(fill)));
    }
    BigDecimal weight =
        instance.items().stream()
            .map(item -> item.weight().multiply(BigDecimal.valueOf(tally.placed(item))))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    if (weight.signum() > 0) {
      figures.add(Figure.of(Figures.WEIGHT, "Weight", weight, instance.units().weightText(weight)));
    }
    plan.solver()
        .map(
            origin ->
                "%s, seed %d, %s s"
                    .formatted(
                        origin.id(),
                        origin.seed(),
                        Decimals.brief(origin.seconds().round(new MathContext(3)))))
        .ifPresent(text -> figures.add(new Figure("solver", "Solver", Optional.empty(), text)));
    return figures;
  }

  /** The few of a plan's figures that say most, in one line. */
  public static String summary(Plan plan, List<Figure> figures) {
    List<String> parts = new ArrayList<>(List.of(Words.count(plan.bins().size(), "bin")));
    if (unplaced(plan) > 0) {
      parts.add(Words.number(unplaced(plan)) + " unplaced");
    }
    figures.stream()
        .filter(figure -> figure.id().equals(Figures.FILL))
        .forEach(fill -> parts.add(fill.text() + " full"));
    return String.join(" · ", parts);
  }

  public static long unplaced(Plan plan) {
    return plan.unplaced().stream().mapToLong(Plan.Unplaced::quantity).sum();
  }

  private static Figure bound(Instance instance, BigDecimal objective, BigDecimal bound) {
    BigDecimal larger = objective.max(bound);
    String gap =
        larger.signum() == 0
            ? ""
            : " (gap "
                + Decimals.percent(Decimals.ratio(objective.subtract(bound).abs(), larger))
                + ")";
    String label = instance.objective() == Objective.MAX_VALUE ? "Upper bound" : "Lower bound";
    return Figure.of("bound", label, bound, text(instance, bound) + gap);
  }

  private static String text(Instance instance, BigDecimal objective) {
    return instance.objective() == Objective.MIN_HEIGHT
        ? instance.units().lengthText(objective)
        : Words.number(objective);
  }
}
