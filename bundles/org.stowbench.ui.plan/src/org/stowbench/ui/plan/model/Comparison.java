package org.stowbench.ui.plan.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Figure;
import org.stowbench.core.verify.Figures;
import org.stowbench.core.verify.Verdict;

/**
 * Two plans, figure by figure.
 *
 * @param conclusion which is better, and why, in a sentence
 */
public record Comparison(String conclusion, List<Row> rows) {
  private static final String ABSENT = "–";

  /**
   * One figure of both plans.
   *
   * @param difference the right one less the left one; empty if they are equal or no numbers
   */
  public record Row(String label, String left, String right, String difference) {}

  /** Compares two resolved plans, which may answer different instances. */
  public static Comparison of(Verdict left, Verdict right) {
    Row status = new Row("Status", PlanFigures.status(left), PlanFigures.status(right), "");
    List<Row> figures = rows(PlanFigures.of(left), PlanFigures.of(right));
    return new Comparison(
        conclude(left, right), Stream.concat(Stream.of(status), figures.stream()).toList());
  }

  /** Pairs the figures that have the same label. */
  public static List<Row> rows(List<Figure> left, List<Figure> right) {
    return Stream.concat(left.stream(), right.stream())
        .map(Figure::label)
        .distinct()
        .map(label -> row(label, find(left, label), find(right, label)))
        .toList();
  }

  private static Optional<Figure> find(List<Figure> figures, String label) {
    return figures.stream().filter(figure -> figure.label().equals(label)).findFirst();
  }

  private static Row row(String label, Optional<Figure> left, Optional<Figure> right) {
    boolean share =
        left.map(Figure::id)
            .filter(id -> id.equals(Figures.FILL) || id.equals(Figures.LEAST_SUPPORT))
            .isPresent();
    String difference =
        left.flatMap(Figure::value)
            .flatMap(one -> right.flatMap(Figure::value).map(other -> other.subtract(one)))
            .filter(change -> change.signum() != 0)
            .map(
                change ->
                    (change.signum() > 0 ? "+" : "−")
                        + (share ? Decimals.percent(change.abs()) : Phrases.rounded(change.abs())))
            .orElse("");
    return new Row(
        label,
        left.map(Figure::text).orElse(ABSENT),
        right.map(Figure::text).orElse(ABSENT),
        difference);
  }

  private static String conclude(Verdict left, Verdict right) {
    Instance instance = left.problem().instance();
    if (!instance.withName("").equals(right.problem().instance().withName(""))) {
      return "The plans answer different instances.";
    }
    if (!left.isValid() || !right.isValid()) {
      return left.isValid() == right.isValid()
          ? "Neither plan is valid."
          : better(left.isValid(), "the other is not valid");
    }
    if (left.plan().bins().equals(right.plan().bins())) {
      return "The plans are the same.";
    }
    Tally one = Tally.of(left.problem(), left.plan().bins());
    Tally other = Tally.of(right.problem(), right.plan().bins());
    Objective objective = instance.objective();
    int volume = one.placedVolume().compareTo(other.placedVolume());
    if (objective.placesAll() && volume != 0) {
      return better(volume > 0, "it places more");
    }
    if (one.objective().compareTo(other.objective()) == 0) {
      return "The plans differ, but their objective is the same.";
    }
    return better(
        objective.prefers(one.objective(), other.objective()),
        switch (objective) {
          case MIN_COST -> "it costs less";
          case MAX_VALUE -> "its load is worth more";
          case MIN_HEIGHT -> "its load is lower";
          case MIN_WASTE -> "it wastes less";
        });
  }

  private static String better(boolean left, String why) {
    return "The " + (left ? "left" : "right") + " plan is better: " + why + ".";
  }
}
