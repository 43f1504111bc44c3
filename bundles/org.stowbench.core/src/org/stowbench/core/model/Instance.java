package org.stowbench.core.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;

/**
 * A packing problem as its user states it.
 *
 * @param name may be empty
 */
public record Instance(
    String name,
    Units units,
    Objective objective,
    List<Bin> bins,
    List<Item> items,
    List<RuleSpec> rules) {
  /** The {@link #stock} of a bin of which there are as many as needed. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public Instance {
    bins = List.copyOf(bins);
    items = List.copyOf(items);
    rules = List.copyOf(rules);
    if (bins.isEmpty()) {
      throw InputException.inField("bins", "bins is empty. Give at least one bin.");
    }
    List<String> binIds = bins.stream().map(Bin::id).toList();
    checkDistinct("bins", binIds);
    checkDistinct("items", items.stream().map(Item::id).toList());
    for (int i = 0; i < rules.size(); i++) {
      for (String id : rules.get(i).bins().orElse(List.of())) {
        if (!binIds.contains(id)) {
          throw InputException.inField(
              "rules[" + i + "].bins",
              "the rule "
                  + rules.get(i).rule()
                  + " names the bin \""
                  + id
                  + "\", which the instance lacks. "
                  + Spelling.remedy(id, binIds));
        }
      }
    }
  }

  /** An instance with no name, units or rules. */
  public static Instance of(Objective objective, List<Bin> bins, List<Item> items) {
    return new Instance("", Units.UNKNOWN, objective, bins, items, List.of());
  }

  private static void checkDistinct(String list, List<String> ids) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < ids.size(); i++) {
      if (!seen.add(ids.get(i))) {
        throw InputException.inField(
            list + "[" + i + "].id",
            "the id \"" + ids.get(i) + "\" is used twice in " + list + ". Give each its own id.");
      }
    }
  }

  /**
   * How many of the bin may be used: its count, or else unlimited under min-cost and 1 otherwise.
   */
  public int stock(Bin bin) {
    return bin.count().orElse(objective == Objective.MIN_COST ? UNLIMITED : 1);
  }

  /** The number of copies of all items. */
  public long copies() {
    return items.stream().mapToLong(Item::quantity).sum();
  }

  public Instance withName(String changed) {
    return new Instance(changed, units, objective, bins, items, rules);
  }

  public Instance withUnits(Units changed) {
    return new Instance(name, changed, objective, bins, items, rules);
  }

  public Instance withObjective(Objective changed) {
    return new Instance(name, units, changed, bins, items, rules);
  }

  public Instance withBins(List<Bin> changed) {
    return new Instance(name, units, objective, changed, items, rules);
  }

  public Instance withItems(List<Item> changed) {
    return new Instance(name, units, objective, bins, changed, rules);
  }

  public Instance withRules(List<RuleSpec> changed) {
    return new Instance(name, units, objective, bins, items, changed);
  }

  /** The instance with this rotation for every item. */
  public Instance withRotation(Rotation rotation) {
    return withItems(
        items.stream().map(item -> item.toBuilder().rotation(rotation).build()).toList());
  }
}
