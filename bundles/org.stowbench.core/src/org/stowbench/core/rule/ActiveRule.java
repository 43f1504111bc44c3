package org.stowbench.core.rule;

import java.util.List;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Settings;

/** A rule in force for one type of bin, with the id and the settings that it was made from. */
public record ActiveRule(String id, Settings settings, Rule rule) {
  /**
   * The rule's check.
   *
   * @throws PluginException naming the rule, if it throws
   */
  public List<Violation> check(Load load) {
    try {
      return List.copyOf(rule.check(load));
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
      throw new PluginException("The rule " + id + " failed", fault);
    }
  }
}
