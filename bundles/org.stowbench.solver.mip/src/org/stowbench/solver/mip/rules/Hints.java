package org.stowbench.solver.mip.rules;

import java.util.List;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.core.rule.Hint;

/** Reads a rule's hints, which give its numbers already worked out for the bin. */
final class Hints {
  private Hints() {}

  static <H extends Hint> List<H> of(ActiveRule rule, Class<H> type) {
    return rule.rule().hints().stream().filter(type::isInstance).map(type::cast).toList();
  }
}
