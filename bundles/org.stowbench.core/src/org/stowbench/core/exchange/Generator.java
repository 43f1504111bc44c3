package org.stowbench.core.exchange;

import java.util.List;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Instance;

/** A family of instances. The same settings always give the same instances. */
@FunctionalInterface
public interface Generator {
  ExtensionPoint<Generator> POINT =
      new ExtensionPoint<>("org.stowbench.core.generators", "generator", Generator.class);

  /**
   * The instances, each with a name of its own that can serve as a file's name.
   *
   * @throws InputException if the settings do not go together
   */
  List<Instance> generate(Settings settings);
}
