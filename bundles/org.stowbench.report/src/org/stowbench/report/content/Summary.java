package org.stowbench.report.content;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verdict;

/** The plan as a whole. */
public final class Summary {
  private static final int MOST_VIOLATIONS = 100;
  private static final int MOST_ROWS = 1000;
  private static final int MOST_TYPES = 12;

  private final Verdict verdict;
  private final Instance instance;
  private final Tally tally;

  public Summary(Verdict verdict) {
    this.verdict = verdict;
    instance = verdict.problem().instance();
    tally = Tally.of(verdict.problem(), verdict.plan().bins());
  }

  public String title() {
    return instance.name().isBlank() ? "Loading plan" : instance.name();
  }

  public Standing standing() {
    return Standing.of(verdict);
  }

  /** The few numbers to show large. */
  public List<Fact> totals() {
    Plan plan = verdict.plan();
    List<Fact> totals = new ArrayList<>();
    totals.add(new Fact("Bins", Wording.number(plan.bins().size())));
    String all =
        plan.placed() == instance.copies() ? "" : " of " + Wording.number(instance.copies());
    totals.add(new Fact("Boxes", Wording.number(plan.placed()) + all));
    totals.add(new Fact("Fill", Wording.percent(tally.placedVolume(), tally.binVolume())));
    BigDecimal weight =
        instance.items().stream()
            .map(item -> item.weight().multiply(BigDecimal.valueOf(tally.placed(item))))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    if (weight.signum() > 0) {
      totals.add(new Fact("Weight", instance.units().weightText(weight)));
    }
    return totals;
  }

  /** What was asked, and how the plan was made. */
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    List<Bin> used = instance.bins().stream().filter(bin -> tally.used(bin) > 0).toList();
    used.stream()
        .limit(MOST_TYPES)
        .forEach(
            bin ->
                facts.add(
                    new Fact(
                        "Bin type",
                        Wording.number(tally.used(bin))
                            + " × "
                            + describe(bin, instance.units()))));
    if (used.size() > MOST_TYPES) {
      facts.add(new Fact("Bin type", "and " + Wording.number(used.size() - MOST_TYPES) + " more"));
    }
    String rules = instance.rules().stream().map(this::describe).collect(Collectors.joining("; "));
    facts.add(new Fact("Rules", rules.isEmpty() ? "None but size and payload" : rules));
    String aim =
        switch (instance.objective()) {
          case MIN_COST -> "Least cost";
          case MAX_VALUE -> "Most value";
          case MIN_HEIGHT -> "Least height";
          case MIN_WASTE -> "Least waste";
        };
    String bound =
        verdict
            .plan()
            .bound()
            .filter(known -> verdict.isValid())
            .map(best -> "; no plan can do better than " + Decimals.brief(best))
            .orElse("");
    facts.add(new Fact("Objective", aim + ": " + Decimals.brief(tally.objective()) + bound));
    verdict
        .plan()
        .solver()
        .ifPresent(
            solver ->
                facts.add(
                    new Fact(
                        "Solver",
                        solver.id()
                            + ", seed "
                            + solver.seed()
                            + ", "
                            + Decimals.brief(solver.seconds())
                            + " s")));
    return facts;
  }

  /** Such as {@code Support (Least supported share: 0.75) in euro}. */
  private String describe(RuleSpec rule) {
    Extension<RuleType> type = verdict.problem().catalog().get(RuleType.POINT, rule.rule());
    String settings =
        type.parameters().stream()
            .filter(parameter -> rule.parameters().containsKey(parameter.name()))
            .map(
                parameter ->
                    Wording.setting(
                        parameter, Objects.requireNonNull(rule.parameters().get(parameter.name()))))
            .collect(Collectors.joining(", "));
    return type.name()
        + (settings.isEmpty() ? "" : " (" + settings + ")")
        + rule.bins().map(ids -> " in " + String.join(", ", ids)).orElse("");
  }

  /** Such as {@code euro, 120 × 80 × 148 cm, payload 750 kg}. */
  static String describe(Bin bin, Units units) {
    return bin.id()
        + ", "
        + Wording.size(bin.size(), units)
        + bin.maxWeight().map(most -> ", payload " + units.weightText(most)).orElse("");
  }

  /** The violations, the unplaced items and these bins; a table with no rows is left out. */
  public List<Table> tables(List<Batch> batches) {
    return Stream.of(violations(verdict.findings()), unplaced(), bins(batches))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  static Table violations(List<Finding> findings) {
    return Table.of(
        "Violations",
        List.of(
            Table.Column.text("Bin", 1),
            Table.Column.text("Rule", 3),
            Table.Column.text("What is wrong", 12)),
        findings,
        MOST_VIOLATIONS,
        finding ->
            Table.Row.of(
                finding.bin().isPresent() ? Integer.toString(finding.bin().getAsInt() + 1) : "",
                finding.rule(),
                finding.message()));
  }

  private Table unplaced() {
    return Table.of(
        "Not placed",
        List.of(
            Table.Column.text("Item", 5),
            Table.Column.number("Boxes", 2),
            Table.Column.text("Why", 10)),
        verdict.plan().unplaced(),
        MOST_ROWS,
        left -> Table.Row.of(left.item(), Wording.number(left.quantity()), left.reason()));
  }

  private Table bins(List<Batch> batches) {
    Units units = instance.units();
    boolean anyAlike = batches.stream().anyMatch(batch -> batch.numbers().size() > 1);
    return Table.of(
        "Bins",
        List.of(
            Table.Column.text("Bin", 3),
            Table.Column.number("Count", 2),
            Table.Column.text("Type", 6),
            Table.Column.number("Boxes", 2),
            Table.Column.number("Fill", 2),
            Table.Column.number("Weight", 3),
            Table.Column.number("Load height", 3),
            Table.Column.text("Check", 3)),
        batches,
        MOST_ROWS,
        batch -> {
          Load load = verdict.problem().load(batch.packed());
          return Table.Row.of(
              Wording.ranges(batch.numbers()),
              anyAlike ? Wording.number(batch.numbers().size()) : "",
              load.bin().id(),
              Wording.number(load.boxes().size()),
              Wording.percent(load.volume(), load.bin().volume()),
              load.weight().signum() == 0 ? "" : units.weightText(load.weight()),
              units.lengthText(load.height()),
              batch.findings().isEmpty() ? "" : "NOT VALID");
        });
  }
}
