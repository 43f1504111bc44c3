package org.stowbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.InstanceJson;
import org.stowbench.platform.Installation;
import org.stowbench.ui.solve.PlanEditing;

@ExtendWith(WorkbenchExtension.class)
class FaultyPluginTest {
  @TempDir private Path folder;

  @AfterEach
  void removePlugins() {
    System.clearProperty(FaultySolver.HANGING);
    OneBoxJar.removeAll();
  }

  @ParameterizedTest
  @CsvSource({"throws, out of ideas", "overlaps, overlap", "hangs, did not stop"})
  void aFaultySolverFailsItsOwnRunAndNothingElse(String fault, String said) throws IOException {
    System.setProperty(FaultySolver.HANGING, "true");
    Installation.plugins().install(new OneBoxJar(FaultySolver.class).in(folder), false);
    Path file = folder.resolve("order.instance.json");
    InstanceJson.write(
        Instance.of(
                Objective.MIN_COST,
                List.of(Bin.builder("bin", Vector.of(6, 3, 3)).build()),
                List.of(Item.builder("box", Vector.of(3, 3, 3)).quantity(2).build()))
            .withName(fault),
        file);
    IEditorPart instance = Driver.open(file);
    Combo solvers = Driver.find(Combo.class, "solve.solver");
    Driver.waitUntil("it is offered", () -> solvers.indexOf("One box 1.0.0") >= 0);
    Driver.choose(solvers, "One box");

    assertThat(Driver.solve(0.2)).as("no plan is opened").isSameAs(instance);

    assertThat(Driver.find(Label.class, "solve.state").getText()).startsWith("Failed");
    assertThat(Driver.find(Label.class, "solve.failure").getText()).contains("one-box", said);
    Driver.screenshot("solver-" + fault);
    Driver.choose(solvers, "Automatic");
    assertThat(((PlanEditing) Driver.solve(1)).verdict().orElseThrow().plan().placed())
        .isEqualTo(2);
  }
}
