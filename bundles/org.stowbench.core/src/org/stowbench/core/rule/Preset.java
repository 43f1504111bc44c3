package org.stowbench.core.rule;

import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.model.Instance;

/**
 * A published problem: an objective, a rotation and rules, laid over an instance's bins and items.
 */
@FunctionalInterface
public interface Preset {
  ExtensionPoint<Preset> POINT =
      new ExtensionPoint<>("org.stowbench.core.presets", "preset", Preset.class);

  /** The instance with the preset's objective, rotation and rules in place of its own. */
  Instance apply(Instance instance);
}
