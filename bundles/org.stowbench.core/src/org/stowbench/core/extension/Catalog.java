package org.stowbench.core.extension;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.Spelling;
import org.stowbench.core.registry.ClassPath;

/**
 * The installed extensions. In the product, a plug-in that was installed a moment ago is in it. Any
 * thread may ask.
 */
public interface Catalog {
  /**
   * The extensions of the jars on the class path, for a program or a test without OSGi.
   *
   * @throws PluginException if a {@code plugin.xml} cannot be read
   */
  static Catalog fromClassPath() {
    return ClassPath.catalog(Objects.requireNonNull(Catalog.class.getClassLoader()));
  }

  /** The point's extensions, sorted by id. Those that are wrongly declared are left out. */
  <T> List<Extension<T>> all(ExtensionPoint<T> point);

  /** One sentence for each declaration that {@link #all} leaves out. */
  List<String> faults(ExtensionPoint<?> point);

  /** The extension of that id, if it is installed. */
  default <T> Optional<Extension<T>> find(ExtensionPoint<T> point, String id) {
    return all(point).stream().filter(extension -> extension.id().equals(id)).findFirst();
  }

  /**
   * The extension of that id.
   *
   * @throws InputException if no installed bundle provides it
   */
  default <T> Extension<T> get(ExtensionPoint<T> point, String id) {
    Optional<Extension<T>> found = find(point, id);
    if (found.isEmpty()) {
      String remedy = Spelling.remedy(id, all(point).stream().map(Extension::id).toList());
      throw InputException.inField(
          point.noun(),
          "no installed bundle provides the " + point.noun() + " \"" + id + "\". " + remedy);
    }
    return found.get();
  }

  /** This catalog and one more extension, which hides any other of its id. */
  default <T> Catalog with(ExtensionPoint<T> point, Extension<T> extension) {
    return new EnlargedCatalog(this, point, extension);
  }
}
