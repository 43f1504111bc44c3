package org.stowbench.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** A small plug-in, compiled and packed as its author would. */
final class PluginJar {
  private final String id;
  private final Manifest manifest = new Manifest();
  private final Map<String, String> sources = new LinkedHashMap<>();
  private final StringBuilder extensions = new StringBuilder();

  PluginJar(String id) {
    this.id = id;
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    header("Bundle-ManifestVersion", "2");
    header("Bundle-SymbolicName", id + ";singleton:=true");
    header("Bundle-Version", "1.0.0");
    header("Require-Bundle", "org.stowbench.core");
  }

  PluginJar header(String name, String value) {
    manifest.getMainAttributes().putValue(name, value);
    return this;
  }

  /** A solver with these statements, which see {@code problem} and {@code run}. */
  PluginJar solver(String solverId, String body) {
    String name = "Solver" + sources.size();
    sources.put(
        name,
        """
        package %s;
        import org.stowbench.core.model.*;
        import org.stowbench.core.solve.*;
        public class %s implements Solver {
          public void solve(org.stowbench.core.rule.Problem problem, org.stowbench.core.extension.Settings settings, Run run) { %s }
        }
        """
            .formatted(id, name, body));
    return declares("solvers", "<solver id='" + solverId + "' class='" + id + "." + name + "'/>");
  }

  /** A lazy activator, as Eclipse's wizard writes one, that runs these statements. */
  PluginJar activator(String body) {
    sources.put(
        "Activator",
        """
        package %s;
        import org.osgi.framework.*;
        public class Activator implements BundleActivator {
          public void start(BundleContext context) { %s }
          public void stop(BundleContext context) {}
        }
        """
            .formatted(id, body));
    return header("Bundle-Activator", id + ".Activator")
        .header("Bundle-ActivationPolicy", "lazy")
        .header("Import-Package", "org.osgi.framework");
  }

  private PluginJar declares(String point, String element) {
    extensions
        .append("<extension point='org.stowbench.core.")
        .append(point)
        .append("'>")
        .append(element)
        .append("</extension>");
    return this;
  }

  /** Writes the jar into the folder, and gives its path. */
  String in(Path folder) throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    compile(classes);
    Files.writeString(classes.resolve("plugin.xml"), "<plugin>" + extensions + "</plugin>");
    Path jar = Files.createTempFile(folder, id, ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new ZipEntry(classes.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return jar.toString();
  }

  private void compile(Path classes) throws IOException {
    if (sources.isEmpty()) {
      return;
    }
    String classPath =
        bundle("org.stowbench.core") + File.pathSeparator + bundle("org.eclipse.osgi_");
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-nowarn", "--release", "17", "-cp", classPath));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(classes.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    arguments.addAll(List.of("-d", classes.toString()));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }

  private static String bundle(String start) throws IOException {
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(Product.FOLDER.resolve("plugins"), start + "*")) {
      return found.iterator().next().toString();
    }
  }
}
