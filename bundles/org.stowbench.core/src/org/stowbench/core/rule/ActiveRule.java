package org.stowbench.core.rule;

import java.util.List;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.internal.Blame;

/** A rule in force for one type of bin, with the id and the settings that it was made from. */
public record ActiveRule(String id, Settings settings, Rule rule) {
  /**
   * The rule's check.
   *
   * @throws PluginException naming the rule, if it throws
   */
  public List<Violation> check(Load load) {
    return Blame.on(subject(), () -> List.copyOf(rule.check(load)));
  }

  /** How a sentence about the rule begins. */
  String subject() {
    return "The rule " + id;
  }
}
