package org.stowbench.core.rule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.internal.Blame;
import org.stowbench.core.internal.MassRegion;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.RuleSpec;

/** The rules of one type of bin, and what their hints add up to. */
final class BinRules {
  private final Bin bin;
  private final List<ActiveRule> rules = new ArrayList<>();
  private final List<Hint> hints = new ArrayList<>();
  private BigDecimal tolerance = BigDecimal.ZERO;
  private BigDecimal headroom;

  private BinRules(Bin bin) {
    this.bin = bin;
    headroom = bin.size().z();
  }

  /** One for each of the instance's bins. */
  static List<BinRules> of(Instance instance, Catalog catalog) {
    List<BinRules> all = instance.bins().stream().map(BinRules::new).toList();
    for (int i = 0; i < instance.rules().size(); i++) {
      RuleSpec spec = instance.rules().get(i);
      try {
        Extension<RuleType> extension = catalog.get(RuleType.POINT, spec.rule());
        Settings settings = extension.settings(spec.parameters());
        RuleType type = extension.create();
        all.stream()
            .filter(one -> spec.appliesTo(one.bin))
            .forEach(one -> one.add(spec.rule(), type, settings));
      } catch (InputException fault) {
        String field = "rules[" + i + "]" + fault.field().map(name -> "." + name).orElse("");
        throw InputException.inField(field, String.valueOf(fault.getMessage()));
      }
    }
    return all;
  }

  private void add(String id, RuleType type, Settings settings) {
    List<Hint> added;
    try {
      Rule rule = Blame.on("The rule " + id, () -> type.create(settings, bin));
      added = Blame.on("The rule " + id, () -> List.copyOf(rule.hints()));
      rules.add(new ActiveRule(id, settings, rule));
    } catch (InputException fault) {
      throw fault.at(id);
    }
    hints.addAll(added);
    for (Hint hint : added) {
      if (hint instanceof Hint.Resting resting) {
        tolerance = tolerance.max(resting.tolerance());
      } else if (hint instanceof Hint.Shelving shelving) {
        addShelving(shelving);
      }
    }
    if (added.stream().anyMatch(Hint.MassLimit.class::isInstance)
        && MassRegion.corners(bin, hints(Hint.MassLimit.class), 0).isEmpty()) {
      List<String> ids = hinting(Hint.MassLimit.class);
      throw ids.size() > 1
          ? contradiction(
              ids, "leave no place for the centre of mass. Widen one of them, or remove it.")
          : new InputException(
              "in the bin \""
                  + bin.id()
                  + "\" the rule "
                  + id
                  + " leaves no place for the centre of mass. Fit its settings to that bin, or list the rule's bins.");
    }
  }

  private void addShelving(Hint.Shelving shelving) {
    if (hints(Hint.Shelving.class).size() > 1) {
      throw contradiction(
          hinting(Hint.Shelving.class),
          "each set its shelves. Keep one, or give each its own bins.");
    }
    BigDecimal floor = BigDecimal.ZERO;
    headroom = BigDecimal.ZERO;
    for (BigDecimal shelf : shelving.heights().orElse(List.of())) {
      headroom = headroom.max(shelf.subtract(shelving.thickness()).subtract(floor));
      floor = shelf;
    }
    headroom = headroom.max(bin.size().z().subtract(floor));
  }

  private List<String> hinting(Class<? extends Hint> about) {
    return rules.stream()
        .filter(active -> active.rule().hints().stream().anyMatch(about::isInstance))
        .map(ActiveRule::id)
        .toList();
  }

  private InputException contradiction(List<String> ids, String what) {
    return new InputException(
        "in the bin \"" + bin.id() + "\" the rules " + String.join(" and ", ids) + " " + what);
  }

  List<ActiveRule> rules() {
    return Collections.unmodifiableList(rules);
  }

  <H extends Hint> List<H> hints(Class<H> type) {
    return hints.stream().filter(type::isInstance).map(type::cast).toList();
  }

  BigDecimal tolerance() {
    return tolerance;
  }

  BigDecimal headroom() {
    return headroom;
  }
}
