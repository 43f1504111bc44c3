package org.stowbench.core.registry;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Catalog;
import org.xml.sax.SAXException;

/** Finds every {@code plugin.xml} of a class loader, for use without OSGi. */
public final class ClassPath {
  private ClassPath() {}

  /**
   * The extensions that are declared there now.
   *
   * @throws PluginException naming a file that cannot be read
   */
  public static Catalog catalog(ClassLoader loader) {
    List<Declaration> all = new ArrayList<>();
    loader.resources("plugin.xml").forEach(file -> all.addAll(read(file, loader)));
    return new DeclaredCatalog(
        point -> all.stream().filter(declaration -> declaration.point().equals(point)).toList());
  }

  private static List<Declaration> read(URL file, ClassLoader loader) {
    try (InputStream in = file.openStream()) {
      return PluginXml.read(
          in,
          bundleOf(file),
          name ->
              Objects.requireNonNull(
                  Class.forName(name, true, loader).getConstructor().newInstance()));
    } catch (IOException | SAXException fault) {
      throw new PluginException(file + " cannot be read", fault);
    }
  }

  private static String bundleOf(URL pluginFile) {
    try (InputStream in = new URL(pluginFile, JarFile.MANIFEST_NAME).openStream()) {
      String header = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
      return header == null ? pluginFile.toString() : header.split(";")[0];
    } catch (IOException noManifest) {
      return pluginFile.toString();
    }
  }
}
