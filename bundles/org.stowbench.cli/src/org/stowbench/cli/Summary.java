package org.stowbench.cli;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.verify.Figures;
import org.stowbench.core.verify.Verdict;

/** What a command tells of an instance and its plan. */
final class Summary {
  private static final int INDENT = 11;
  private static final int MOST_BINS = 20;
  private static final int MOST_LINES = 30;

  private final PrintStream out;

  Summary(PrintStream out) {
    this.out = out;
  }

  void line(String label, String text) {
    out.println(Words.labelled(label, INDENT, text));
  }

  private void lines(String label, List<String> texts) {
    for (int i = 0; i < Math.min(texts.size(), MOST_LINES); i++) {
      line(i == 0 ? label : "", texts.get(i));
    }
    if (texts.size() > MOST_LINES) {
      line("", "and " + Words.number(texts.size() - MOST_LINES) + " more");
    }
  }

  void instance(Instance instance, List<String> notes) {
    line(
        "Instance",
        (instance.name().isEmpty() ? "" : instance.name() + ": ")
            + Words.count(instance.copies(), "item")
            + " of "
            + Words.count(instance.items().size(), "type")
            + ", "
            + instance.objective().id());
    lines("Read", notes);
    lines("Bins", instance.bins().stream().map(bin -> bin(bin, instance.units())).toList());
    lines(
        "Rules",
        instance.rules().isEmpty()
            ? List.of("none")
            : instance.rules().stream().map(RuleSpec::toString).toList());
  }

  static String bin(Bin bin, Units units) {
    return bin.id()
        + ", "
        + Words.measures(bin, units)
        + (bin.count().isPresent() ? ", " + bin.count().getAsInt() + " in stock" : "");
  }

  void solver(Outcome outcome) {
    outcome
        .plan()
        .solver()
        .ifPresent(
            origin ->
                line(
                    "Solver",
                    origin.id()
                        + ", seed "
                        + origin.seed()
                        + ", "
                        + Decimals.brief(origin.seconds())
                        + " s"));
    outcome.notes().forEach((name, value) -> line("", name + ": " + value));
  }

  /** The bins, what is left out, and last the result, where the eye ends. */
  void plan(Verdict verdict) {
    Plan plan = verdict.plan();
    bins(verdict);
    out.println();
    lines(
        "Unplaced",
        plan.unplaced().stream()
            .map(
                left ->
                    Words.number(left.quantity())
                        + " x "
                        + left.item()
                        + (left.reason().isEmpty() ? "" : ": " + left.reason()))
            .toList());
    line(
        "Placed",
        Words.number(plan.placed())
            + " of "
            + Words.count(verdict.problem().instance().copies(), "item")
            + " in "
            + Words.count(plan.bins().size(), "bin"));
    line(
        "Objective",
        Decimals.brief(plan.objective())
            + plan.bound().map(bound -> bound(plan, bound)).orElse(""));
    line("Status", plan.status().id());
  }

  private static String bound(Plan plan, BigDecimal bound) {
    BigDecimal larger = plan.objective().abs().max(bound.abs());
    if (plan.status() != Plan.Status.FEASIBLE || larger.signum() == 0) {
      return " (bound " + Decimals.brief(bound) + ")";
    }
    BigDecimal gap = Decimals.ratio(plan.objective().subtract(bound).abs(), larger);
    return " (bound " + Decimals.brief(bound) + ", gap " + Decimals.percent(gap) + ")";
  }

  private void bins(Verdict verdict) {
    Map<PackedBin, List<Integer>> identical = new LinkedHashMap<>();
    int number = 0;
    for (PackedBin bin : verdict.plan().bins()) {
      identical.computeIfAbsent(bin, first -> new ArrayList<>()).add(++number);
    }
    if (!identical.isEmpty()) {
      out.println();
    }
    identical.entrySet().stream()
        .limit(MOST_BINS)
        .forEach(same -> bin(verdict.problem(), same.getKey(), same.getValue()));
    long rest = identical.values().stream().skip(MOST_BINS).mapToLong(List::size).sum();
    if (rest > 0) {
      out.println("and " + Words.count(rest, "more bin") + "; a report lists them all");
    }
  }

  private void bin(Problem problem, PackedBin bin, List<Integer> numbers) {
    Load load = problem.load(bin);
    List<String> groups =
        load.boxes().stream()
            .flatMap(box -> box.item().group().stream())
            .distinct()
            .limit(2)
            .toList();
    boolean several = numbers.size() > 1;
    out.println(
        Words.labelled(
            "",
            0,
            (several ? "Bins " : "Bin ")
                + Words.ranges(numbers)
                + ": "
                + bin.bin()
                + ", "
                + Words.count(bin.placements().size(), "item")
                + (several ? " each" : "")
                + (groups.size() == 1 ? ", for " + groups.get(0) : "")));
    List<String> figures = new ArrayList<>();
    Figures.of(problem, load)
        .forEach(figure -> figures.add(figure.label() + ": " + figure.text() + "."));
    if (!bin.shelves().isEmpty()) {
      figures.add(
          "Shelves: "
              + bin.shelves().stream().map(Decimals::exact).collect(Collectors.joining(", "))
              + ".");
    }
    out.println(Words.labelled("", 2, figures));
  }
}
