package org.stowbench.core.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An instance's demand for a rule.
 *
 * @param rule the id of the extension that provides it
 * @param parameters by name; a nested one has a dotted name, such as {@code front.max}
 * @param bins the ids of the bins that it applies to; every bin if absent
 */
public record RuleSpec(String rule, Map<String, Value> parameters, Optional<List<String>> bins) {
  public RuleSpec {
    parameters = Checks.ordered(parameters);
    bins = bins.map(List::copyOf);
  }

  /** The rule with its defaults, for every bin. */
  public static RuleSpec of(String rule) {
    return new RuleSpec(rule, Map.of(), Optional.empty());
  }

  public RuleSpec with(String name, Value value) {
    Map<String, Value> changed = new LinkedHashMap<>(parameters);
    changed.put(name, value);
    return new RuleSpec(rule, changed, bins);
  }

  public RuleSpec onlyFor(List<String> binIds) {
    return new RuleSpec(rule, parameters, Optional.of(binIds));
  }

  public boolean appliesTo(Bin bin) {
    return bins.map(ids -> ids.contains(bin.id())).orElse(true);
  }

  /** For reading: {@code support (minArea 0.75, centre true)}. */
  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    parameters.forEach((name, value) -> parts.add(name + " " + value.text()));
    bins.ifPresent(ids -> parts.add("bins " + ids));
    return parts.isEmpty() ? rule : rule + " (" + String.join(", ", parts) + ")";
  }
}
