package org.stowbench.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.internal.Blame;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.rule.Preset;
import org.stowbench.core.rule.RuleType;

/** Lays the options over instances: bins, then the preset, then objective, rotation and rules. */
final class Shaping {
  private final Catalog catalog;
  private final InputOptions options;
  private final List<BinType> bins;
  private final List<RuleSpec> rules;

  Shaping(Catalog catalog, InputOptions options) {
    this.catalog = catalog;
    this.options = options;
    bins = options.bins();
    rules = options.rules().stream().map(this::typed).toList();
  }

  List<BinType> bins() {
    return bins;
  }

  /**
   * The rule with its typed text as numbers, flags and lists, as an instance file would have it.
   */
  private RuleSpec typed(RuleSpec rule) {
    try {
      Map<String, Value> values =
          new LinkedHashMap<>(
              catalog.get(RuleType.POINT, rule.rule()).settings(rule.parameters()).values());
      values.keySet().retainAll(rule.parameters().keySet());
      return new RuleSpec(rule.rule(), values, rule.bins());
    } catch (InputException fault) {
      throw fault.at("--rule");
    }
  }

  Instance apply(Instance given) {
    Instance instance = given;
    if (!bins.isEmpty()) {
      // Rules that are about to go may name bins that go too.
      instance =
          withBins(instance.withRules(options.preset().isPresent() ? List.of() : kept(instance)));
    }
    if (options.preset().isPresent()) {
      instance = withPreset(instance, options.preset().get());
    }
    instance = options.objective().map(instance::withObjective).orElse(instance);
    instance = options.rotation().map(instance::withRotation).orElse(instance);
    List<RuleSpec> all = Stream.concat(kept(instance).stream(), rules.stream()).toList();
    return all.equals(instance.rules()) ? instance : instance.withRules(all);
  }

  private List<RuleSpec> kept(Instance instance) {
    return instance.rules().stream()
        .filter(own -> !options.clearsRules())
        .filter(own -> rules.stream().noneMatch(rule -> rule.rule().equals(own.rule())))
        .toList();
  }

  private Instance withBins(Instance instance) {
    Units units =
        new Units(
            firstNamed(instance.units(), Units::length),
            firstNamed(instance.units(), Units::weight));
    try {
      return instance.withUnits(units).withBins(bins.stream().map(bin -> bin.in(units)).toList());
    } catch (InputException fault) {
      throw fault.at("--bin");
    }
  }

  private String firstNamed(Units own, Function<Units, String> name) {
    return Stream.concat(Stream.of(own), bins.stream().map(BinType::units))
        .map(name)
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  private Instance withPreset(Instance instance, String id) {
    Preset preset = catalog.get(Preset.POINT, id).create();
    return Blame.on("The preset " + id, () -> preset.apply(instance));
  }
}
