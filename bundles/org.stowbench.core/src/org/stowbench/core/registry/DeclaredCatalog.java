package org.stowbench.core.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.ExtensionPoint;

/**
 * The catalog of a registry. It asks anew on every call, so a bundle that has just come is in it.
 */
public final class DeclaredCatalog implements Catalog {
  private final Function<String, List<Declaration>> registry;

  /** {@code registry} gives the declarations for an extension point's id. */
  public DeclaredCatalog(Function<String, List<Declaration>> registry) {
    this.registry = registry;
  }

  @Override
  public <T> List<Extension<T>> all(ExtensionPoint<T> point) {
    return read(point, fault -> {});
  }

  @Override
  public List<String> faults(ExtensionPoint<?> point) {
    List<String> faults = new ArrayList<>();
    read(point, faults::add);
    return faults;
  }

  private <T> List<Extension<T>> read(ExtensionPoint<T> point, Consumer<String> faults) {
    Map<String, Extension<T>> byId = new TreeMap<>();
    for (Declaration declaration : registry.apply(point.id())) {
      try {
        Extension<T> first =
            byId.putIfAbsent(declaration.id(), Declarations.read(point, declaration));
        if (first != null) {
          faults.accept(
              declaration.subject(point) + " has an id that " + first.bundle() + " already uses.");
        }
      } catch (PluginException fault) {
        faults.accept(String.valueOf(fault.getMessage()));
      }
    }
    return List.copyOf(byId.values());
  }
}
