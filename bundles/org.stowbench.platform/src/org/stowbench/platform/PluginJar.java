package org.stowbench.platform;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.osgi.framework.Constants;
import org.stowbench.core.registry.Declaration;
import org.stowbench.core.registry.PluginXml;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Reads what a jar says of itself, without giving it to the framework or running any of it. */
final class PluginJar {
  /** The start of the ids of Stowbench's own extension points. */
  static final String OUR_POINTS = "org.stowbench.";

  private PluginJar() {}

  static Plugin read(Path file) throws Refusal {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String symbolicName =
          header(headers, Constants.BUNDLE_SYMBOLICNAME)
              .orElseThrow(
                  () ->
                      new Refusal(
                          "it is a jar but no plug-in, since its manifest has no Bundle-SymbolicName. Ask its author for an OSGi bundle."));
      String id = symbolicName.split(";", -1)[0].strip();
      if (!id.matches("\\w[\\w-]*(\\.[\\w-]+)*")) {
        throw new Refusal(
            "its Bundle-SymbolicName is \""
                + id
                + "\". Use letters, digits and dots, as in com.example.rule.");
      }
      if (header(headers, Constants.FRAGMENT_HOST).isPresent()) {
        throw new Refusal(
            "it is a fragment, which would change another bundle. Make it a bundle of its own.");
      }
      ZipEntry declarations = jar.getEntry("plugin.xml");
      if (declarations != null && !symbolicName.matches(".*;\\s*singleton\\s*:=\\s*\"?true.*")) {
        throw new Refusal(
            "its plugin.xml would be ignored. Add ;singleton:=true to its Bundle-SymbolicName.");
      }
      return new Plugin(
          id,
          header(headers, Constants.BUNDLE_NAME).filter(name -> !name.startsWith("%")).orElse(id),
          header(headers, Constants.BUNDLE_VERSION).orElse("0.0.0"),
          Optional.of(file),
          declarations == null ? List.of() : contributions(id, jar, declarations),
          Optional.empty());
    } catch (IOException | IllegalArgumentException fault) {
      throw corrupt(fault);
    }
  }

  /** Reads every entry, since a jar with a sound directory can still be damaged inside. */
  static void checkContent(Path file) throws Refusal {
    try (ZipFile jar = new ZipFile(file.toFile())) {
      for (Enumeration<? extends ZipEntry> all = jar.entries(); all.hasMoreElements(); ) {
        ZipEntry entry = Objects.requireNonNull(all.nextElement());
        try (CheckedInputStream in =
            new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
          in.transferTo(OutputStream.nullOutputStream());
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " has a wrong checksum");
          }
        }
      }
    } catch (IOException | IllegalArgumentException fault) {
      throw corrupt(fault);
    }
  }

  private static Refusal corrupt(Exception fault) {
    return new Refusal(
        "it is corrupt, or not a jar (" + fault.getMessage() + "). Download or build it again.");
  }

  private static Optional<String> header(Attributes headers, String name) {
    return Optional.ofNullable(headers.getValue(name)).map(String::strip);
  }

  private static List<Plugin.Contribution> contributions(
      String id, JarFile jar, ZipEntry declarations) throws IOException, Refusal {
    Declaration.Factory none =
        name -> {
          throw new ClassNotFoundException(name);
        };
    try (InputStream in = jar.getInputStream(declarations)) {
      return PluginXml.read(in, id, none).stream()
          .filter(declaration -> declaration.point().startsWith(OUR_POINTS))
          .map(Plugin.Contribution::of)
          .toList();
    } catch (SAXException fault) {
      String place = fault instanceof SAXParseException at ? " in line " + at.getLineNumber() : "";
      throw new Refusal("its plugin.xml is faulty" + place + ": " + fault.getMessage());
    }
  }
}
