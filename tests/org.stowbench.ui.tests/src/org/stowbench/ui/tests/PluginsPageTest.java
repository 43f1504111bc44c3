package org.stowbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Vector;
import org.stowbench.core.solve.Solver;
import org.stowbench.formats.InstanceJson;
import org.stowbench.platform.Installation;
import org.stowbench.ui.solve.PlanEditing;

@ExtendWith(WorkbenchExtension.class)
class PluginsPageTest {
  private static final String OPEN = "org.stowbench.ui.plugins.open";

  @TempDir private Path folder;

  @AfterEach
  void removePlugins() {
    OneBoxJar.removeAll();
  }

  private Path jar(String version, String required) throws IOException {
    return new OneBoxJar()
        .edit("1.0.0", version)
        .edit("Require-Bundle: org.stowbench.core", "Require-Bundle: " + required)
        .in(folder);
  }

  private static String listed() {
    return Driver.texts(Driver.find(Table.class, "plugins.list"));
  }

  private static void openPage() {
    Driver.command(OPEN);
    Driver.waitUntil("the bundles are listed", () -> listed().contains("Built in"));
  }

  private static void install(Path jar, String button) {
    Driver.answerFile(jar);
    Driver.onDialog(
        "Install a Plug-in",
        dialog -> {
          assertThat(Driver.texts(dialog))
              .contains("contributes 1 solver", "runs with your rights");
          Driver.screenshot("plugins-confirm");
          Driver.press(dialog, button);
        });
    Driver.click(Driver.find(Button.class, "plugins.install"));
  }

  private static void awaitDetails(String text) {
    Driver.waitUntil(
        "the details have " + text,
        () -> Driver.texts(Driver.find(Composite.class, "plugins.details")).contains(text));
  }

  @Test
  void anInstalledSolverSolvesWithoutARestartAndCanBeRemoved() throws IOException {
    Path file = folder.resolve("order.instance.json");
    InstanceJson.write(
        Instance.of(
            Objective.MAX_VALUE,
            List.of(Bin.builder("bin", Vector.of(9, 9, 9)).build()),
            List.of(Item.builder("box", Vector.of(3, 3, 3)).quantity(5).build())),
        file);
    Driver.open(file);
    openPage();
    assertThat(Driver.find(Button.class, "plugins.remove").isEnabled()).isFalse();
    install(jar("1.0.0", "org.stowbench.core"), "Install");
    awaitDetails("Puts the first item into the first bin.");
    Driver.screenshot("plugins-light");
    Driver.dark(true);
    Driver.screenshot("plugins-dark");
    Driver.dark(false);
    install(jar("1.1.0", "org.stowbench.core"), "Replace");
    awaitDetails("version 1.1.0");

    Driver.open(file);
    Combo solvers = Driver.find(Combo.class, "solve.solver");
    Driver.waitUntil(
        "the solver is offered",
        () -> String.join("\n", solvers.getItems()).contains("One box 1.1.0"));
    Driver.choose(solvers, "One box");
    Plan plan = ((PlanEditing) Driver.solve(30)).verdict().orElseThrow().plan();
    assertThat(plan.solver().orElseThrow().id()).isEqualTo("one-box");
    assertThat(plan.placed()).isEqualTo(1);

    openPage();
    Driver.onDialog("Remove a Plug-in", dialog -> Driver.press(dialog, "Remove"));
    Driver.click(Driver.find(Button.class, "plugins.remove"));
    Driver.waitUntil("it has left the list", () -> !listed().contains("One box"));
    Driver.waitUntil(
        "it has left the solvers",
        () -> !String.join("\n", solvers.getItems()).contains("One box"));
    assertThat(Driver.find(Label.class, "plugins.state").getText()).contains("is removed");
  }

  @Test
  void aMissingDependencyIsRefusedByName() throws IOException {
    openPage();
    AtomicReference<String> said = new AtomicReference<>("");
    Driver.onDialog(
        "Cannot Install",
        dialog -> {
          said.set(Driver.texts(dialog));
          Driver.screenshot("plugins-refused");
          Driver.press(dialog, "OK");
        });
    install(jar("1.0.0", "org.stowbench.core,com.example.absent"), "Install");
    Driver.waitUntil("the refusal is shown", () -> !said.get().isEmpty());
    assertThat(said.get()).contains("needs the bundle com.example.absent");
    assertThat(Installation.plugins().list()).noneMatch(plugin -> plugin.id().contains("onebox"));
  }

  @Test
  void jarsPutIntoTheFolderAreTakenUpOnReturningToTheWindow() throws IOException {
    Path plugins = Files.createDirectories(Installation.plugins().folder());
    Files.copy(jar("1.0.0", "org.stowbench.core"), plugins.resolve("onebox.jar"));
    Files.writeString(plugins.resolve("a-broken-onebox.jar"), "not a jar");
    Driver.window().notifyListeners(SWT.Activate, new Event());
    Driver.waitUntil(
        "the solver is there",
        () -> Installation.catalog().find(Solver.POINT, "one-box").isPresent());
    openPage();
    Table table = Driver.find(Table.class, "plugins.list");
    table.setSelection(1);
    table.notifyListeners(SWT.Selection, new Event());
    awaitDetails("Not in use: it is corrupt");
    Driver.screenshot("plugins-broken");
  }
}
