package org.stowbench.core.rule;

import org.stowbench.core.InputException;
import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;

/** A kind of rule, as a bundle contributes it. */
@FunctionalInterface
public interface RuleType {
  ExtensionPoint<RuleType> POINT =
      new ExtensionPoint<>("org.stowbench.core.rules", "rule", RuleType.class);

  /**
   * The rule with these settings, for one type of bin.
   *
   * @throws InputException if the settings contradict each other or the bin
   */
  Rule create(Settings settings, Bin bin);
}
