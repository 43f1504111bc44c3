package org.stowbench.ui.instance.draft;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;

/** What the instance editor holds: an instance whose cells may still be wrong. */
public record InstanceDraft(
    String name,
    Units units,
    Objective objective,
    Sheet<Bin> bins,
    Sheet<Item> items,
    List<RuleSpec> rules) {
  public InstanceDraft {
    rules = List.copyOf(rules);
  }

  public static InstanceDraft of(Instance instance) {
    return new InstanceDraft(
        instance.name(),
        instance.units(),
        instance.objective(),
        Sheet.of(Schema.BINS, instance.bins()),
        Sheet.of(Schema.ITEMS, instance.items()),
        instance.rules());
  }

  /**
   * The instance.
   *
   * @throws InputException for the first faulty cell, with its row
   */
  public Instance instance() {
    check(items);
    check(bins);
    if (bins.rows().isEmpty()) {
      throw new InputException("There is no bin. Add one under Bins.");
    }
    return new Instance(name, units, objective, bins.values(), items.values(), rules);
  }

  private static void check(Sheet<?> sheet) {
    Optional<Sheet.Fault> first = sheet.faults().stream().findFirst();
    if (first.isPresent()) {
      throw new InputException(
          "Row "
              + (first.get().row() + 1)
              + " of the "
              + sheet.schema().noun()
              + "s: "
              + first.get().message());
    }
  }

  public InstanceDraft withName(String changed) {
    return new InstanceDraft(changed, units, objective, bins, items, rules);
  }

  public InstanceDraft withObjective(Objective changed) {
    return new InstanceDraft(name, units, changed, bins, items, rules);
  }

  /** The same numbers under other units. */
  public InstanceDraft withUnits(Units changed) {
    return new InstanceDraft(name, changed, objective, bins, items, rules);
  }

  /** The same things in other units. Items are rounded down and bins up, so a fit stays a fit. */
  public InstanceDraft convertedTo(Units changed) {
    return new InstanceDraft(
        name,
        changed,
        objective,
        bins.converted(units, changed, RoundingMode.UP),
        items.converted(units, changed, RoundingMode.DOWN),
        rules);
  }

  public InstanceDraft withItems(Sheet<Item> changed) {
    return new InstanceDraft(name, units, objective, bins, changed, rules);
  }

  /** The draft with these bins. Rules follow a bin that is renamed, and forget one that is gone. */
  public InstanceDraft withBins(Sheet<Bin> changed) {
    Map<Long, String> before = bins.rows().stream().collect(Collectors.toMap(Row::key, Row::id));
    UnaryOperator<List<String>> follow =
        ids ->
            changed.rows().stream()
                .filter(
                    row ->
                        Optional.ofNullable(before.get(row.key()))
                            .filter(ids::contains)
                            .isPresent())
                .map(Row::id)
                .distinct()
                .toList();
    return new InstanceDraft(
        name,
        units,
        objective,
        changed,
        items,
        rules.stream()
            .map(rule -> new RuleSpec(rule.rule(), rule.parameters(), rule.bins().map(follow)))
            .toList());
  }

  public InstanceDraft withRules(List<RuleSpec> changed) {
    return new InstanceDraft(name, units, objective, bins, items, changed);
  }
}
