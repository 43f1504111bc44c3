package org.stowbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.stowbench.core.solve.Solver;
import org.stowbench.platform.Installation;
import org.stowbench.platform.Plugins;

/**
 * A sound plug-in with the {@link OneBoxSolver}, which a test may edit to make it another, or
 * faulty.
 */
final class OneBoxJar {
  private final Class<? extends Solver> solver;

  private String manifest =
      """
      Manifest-Version: 1.0
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: com.example.onebox;singleton:=true
      Bundle-Name: One box & no more
      Bundle-Version: 1.0.0
      Require-Bundle: org.stowbench.core
      """;
  private String declarations =
      """
      <plugin><extension point="org.stowbench.core.solvers">
        <solver id="one-box" name="One box 1.0.0" class="%s" help="Puts the first item into the first bin."/>
      </extension></plugin>
      """;

  OneBoxJar() {
    this(OneBoxSolver.class);
  }

  /** The same plug-in around another class. */
  OneBoxJar(Class<? extends Solver> solver) {
    this.solver = solver;
    declarations = declarations.formatted(solver.getName());
  }

  /** Removes every plug-in that has onebox in its id. */
  static void removeAll() {
    Plugins plugins = Installation.plugins();
    plugins.list().stream()
        .filter(plugin -> plugin.id().contains("onebox"))
        .forEach(plugin -> plugins.remove(plugin.id()));
  }

  /** Replaces text in the manifest and in plugin.xml. */
  OneBoxJar edit(String text, String replacement) {
    assertThat(manifest + declarations).contains(text);
    manifest = manifest.replace(text, replacement);
    declarations = declarations.replace(text, replacement);
    return this;
  }

  Path in(Path folder) throws IOException {
    String classFile = solver.getName().replace('.', '/') + ".class";
    Path jar = folder.resolve("onebox.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
        InputStream code = solver.getResourceAsStream("/" + classFile)) {
      out.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      out.write(manifest.getBytes(StandardCharsets.UTF_8));
      out.putNextEntry(new ZipEntry("plugin.xml"));
      out.write(declarations.getBytes(StandardCharsets.UTF_8));
      out.putNextEntry(new ZipEntry(classFile));
      code.transferTo(out);
    }
    return jar;
  }
}
