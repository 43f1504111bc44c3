package org.stowbench.core.extension;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A catalog, and one extension that was made in code. */
record EnlargedCatalog(Catalog base, ExtensionPoint<?> extended, Extension<?> added)
    implements Catalog {
  @Override
  public <T> List<Extension<T>> all(ExtensionPoint<T> point) {
    if (!point.equals(extended)) {
      return base.all(point);
    }
    Map<String, Extension<T>> byId = new TreeMap<>();
    base.all(point).forEach(extension -> byId.put(extension.id(), extension));
    byId.put(
        added.id(),
        new Extension<>(
            added.id(),
            added.name(),
            added.help(),
            added.bundle(),
            added.parameters(),
            () -> point.type().cast(added.create())));
    return List.copyOf(byId.values());
  }

  @Override
  public List<String> faults(ExtensionPoint<?> point) {
    return base.faults(point);
  }
}
