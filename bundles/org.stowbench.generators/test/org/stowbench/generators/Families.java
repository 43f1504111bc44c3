package org.stowbench.generators;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Value;

/** Runs the generators as the product does: by id, with settings as text. */
final class Families {
  static final Catalog CATALOG = Catalog.fromClassPath();

  private Families() {}

  static List<Instance> generate(String id, String... settings) {
    Map<String, Value> given = new HashMap<>();
    for (String setting : settings) {
      given.put(setting.split("=")[0], Value.of(setting.split("=")[1]));
    }
    Extension<Generator> generator = CATALOG.get(Generator.POINT, id);
    return generator.create().generate(generator.settings(given));
  }

  static double volume(Instance instance) {
    return instance.items().stream()
        .mapToDouble(item -> item.volume().doubleValue() * item.quantity())
        .sum();
  }
}
