package org.stowbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.InputException;
import org.stowbench.core.solve.Solver;
import org.stowbench.platform.Installation;
import org.stowbench.platform.Plugin;
import org.stowbench.platform.Plugins;

@ExtendWith(WorkbenchExtension.class)
class PluginRefusalsTest {
  private final Plugins plugins = Installation.plugins();

  @TempDir private Path folder;

  @AfterEach
  void removePlugins() {
    OneBoxJar.removeAll();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Bundle-SymbolicName | Title | no Bundle-SymbolicName
      com.example.onebox | ../onebox | Use letters, digits and dots
      com.example.onebox | org.stowbench.rules | already in use
      ;singleton:=true | ;x=y | Add ;singleton:=true
      Require-Bundle | Fragment-Host | it is a fragment
      Bundle-Version: 1.0.0 | Bundle-Version: one | not a sound bundle
      Bundle: org.stowbench.core | Bundle: org.stowbench.core;bundle-version="[7,8)" | the bundle org.stowbench.core 7.0.0 up to 8.0.0
      Require-Bundle: org.stowbench.core | Import-Package: com.example.absent | needs the package com.example.absent
      Bundle-Name: One box & no more | Bundle-RequiredExecutionEnvironment: JavaSE-99 | needs Java 99
      Require-Bundle | Bundle-Vendor | Import-Package
      </plugin> | <plugin> | plugin.xml is faulty in line
      core.solvers | core.solver | Did you mean "org.stowbench.core.solvers"?
      core.solvers | core.rules | does not implement
      id="one-box" | id="wfbf" | which org.stowbench.solver.wfbf already uses
      class= | klass= | the attribute class is missing
      OneBoxSolver | Absent | which it lacks
      """)
  void aFaultyJarIsRefusedAndTheOneItWasToReplaceStays(
      String text, String replacement, String reason) throws IOException {
    plugins.install(new OneBoxJar().in(folder), false);
    List<Plugin> before = plugins.list();
    Path faulty = new OneBoxJar().edit(text, replacement).in(folder);
    assertThatThrownBy(() -> plugins.install(faulty, true))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(faulty + " cannot be installed", reason);
    assertThat(plugins.list()).isEqualTo(before);
    assertThat(Installation.catalog().get(Solver.POINT, "one-box").create()).isNotNull();
  }

  @Test
  void aPluginIsReplacedOnlyOnRequestAndRemovedOnlyIfNothingNeedsIt() throws IOException {
    Path jar = new OneBoxJar().in(folder);
    plugins.install(jar, false);
    assertThatThrownBy(() -> plugins.install(jar, false))
        .hasMessageContaining("is already installed");
    plugins.install(
        new OneBoxJar()
            .edit("com.example.onebox", "com.example.another.onebox")
            .edit("one-box", "another")
            .edit("Bundle: org.stowbench.core", "Bundle: org.stowbench.core,com.example.onebox")
            .in(folder),
        false);
    plugins.install(new OneBoxJar().edit("1.0.0", "2.0.0").in(folder), true);
    assertThat(Installation.catalog().get(Solver.POINT, "one-box").name())
        .isEqualTo("One box 2.0.0");
    assertThat(Installation.catalog().get(Solver.POINT, "another").create()).isNotNull();
    assertThatThrownBy(() -> plugins.remove("com.example.onebox"))
        .hasMessageContaining("needed by com.example.another.onebox");
    assertThatThrownBy(() -> plugins.remove("one-box"))
        .hasMessageContaining("Remove com.example.onebox");
    assertThatThrownBy(() -> plugins.remove("org.stowbench.rules"))
        .hasMessageContaining("part of Stowbench");
  }

  @Test
  void aJarThatWaitedForAnIdGetsItOnceThatIsFree() throws IOException {
    plugins.install(new OneBoxJar().in(folder), false);
    new OneBoxJar().edit("com.example.onebox", "com.example.onebox.twin").in(plugins.folder());
    assertThat(plugins.list().get(1).problem().orElseThrow()).contains("already uses");
    plugins.remove("com.example.onebox");
    assertThat(Installation.catalog().get(Solver.POINT, "one-box").bundle())
        .isEqualTo("com.example.onebox.twin");
  }
}
