package org.stowbench.core.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;

/**
 * The installed extensions. It asks its source anew on every call, so that a bundle installed a
 * moment ago is in it. A faulty declaration is left out, and listed by {@link #faults}.
 */
public final class Catalog {
  private final Function<String, List<Declaration>> source;
  private final List<Added> added;

  private record Added(ExtensionPoint<?> point, Extension<?> extension) {}

  private Catalog(Function<String, List<Declaration>> source, List<Added> added) {
    this.source = source;
    this.added = added;
  }

  /** A catalog over a registry, which gives the declarations for an extension point's id. */
  public static Catalog over(Function<String, List<Declaration>> registry) {
    return new Catalog(registry, List.of());
  }

  /** The extensions of the jars on the class path, for a program or a test without OSGi. */
  public static Catalog fromClassPath() {
    Map<String, List<Declaration>> found =
        ClassPathDeclarations.read(Catalog.class.getClassLoader());
    return over(point -> found.getOrDefault(point, List.of()));
  }

  /** This catalog and one more extension, which hides any other of its id. */
  public <T> Catalog with(ExtensionPoint<T> point, Extension<T> extension) {
    List<Added> more = new ArrayList<>(added);
    more.add(new Added(point, extension));
    return new Catalog(source, more);
  }

  /** The point's extensions, by id. */
  public <T> List<Extension<T>> all(ExtensionPoint<T> point) {
    return List.copyOf(read(point, fault -> {}).values());
  }

  public <T> Optional<Extension<T>> find(ExtensionPoint<T> point, String id) {
    return Optional.ofNullable(read(point, fault -> {}).get(id));
  }

  /**
   * The extension of that id.
   *
   * @throws InputException if no installed bundle provides it
   */
  public <T> Extension<T> get(ExtensionPoint<T> point, String id) {
    Map<String, Extension<T>> all = read(point, fault -> {});
    Extension<T> found = all.get(id);
    if (found == null) {
      throw InputException.inField(
          point.noun(),
          "no installed bundle provides the "
              + point.noun()
              + " \""
              + id
              + "\". "
              + Spelling.remedy(id, all.keySet()));
    }
    return found;
  }

  /** One sentence for each declaration that was left out. */
  public List<String> faults(ExtensionPoint<?> point) {
    List<String> faults = new ArrayList<>();
    read(point, faults::add);
    return faults;
  }

  private <T> Map<String, Extension<T>> read(ExtensionPoint<T> point, Consumer<String> faults) {
    Map<String, Extension<T>> byId = new TreeMap<>();
    for (Declaration declaration : source.apply(point.id())) {
      String subject =
          "The "
              + point.noun()
              + " "
              + declaration.attribute("id").orElse("without an id")
              + " of "
              + declaration.bundle();
      try {
        Extension<T> extension = Declarations.read(point, declaration);
        Extension<T> first = byId.putIfAbsent(extension.id(), extension);
        if (first != null) {
          faults.accept(subject + " has an id that " + first.bundle() + " already uses.");
        }
      } catch (IllegalArgumentException fault) {
        faults.accept(subject + " is wrongly declared: " + fault.getMessage());
      }
    }
    for (Added one : added) {
      if (one.point().equals(point)) {
        Extension<?> given = one.extension();
        byId.put(
            given.id(),
            new Extension<>(
                given.id(),
                given.name(),
                given.help(),
                given.bundle(),
                given.parameters(),
                () -> point.type().cast(given.create())));
      }
    }
    return byId;
  }
}
