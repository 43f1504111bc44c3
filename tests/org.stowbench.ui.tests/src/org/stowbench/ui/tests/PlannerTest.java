package org.stowbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Solver;
import org.stowbench.core.verify.Verdict;
import org.stowbench.formats.Inputs;
import org.stowbench.formats.InstanceJson;
import org.stowbench.platform.Installation;
import org.stowbench.ui.Editors;
import org.stowbench.ui.instance.InstanceEditor;
import org.stowbench.ui.solve.PlanEditing;
import org.stowbench.ui.solve.Solves;
import org.stowbench.ui.start.Example;
import org.stowbench.ui.widgets.ChartCanvas;

/** Whole errands, from the first screen to a file. */
@ExtendWith(WorkbenchExtension.class)
class PlannerTest {
  @TempDir Path folder;

  @BeforeEach
  @AfterEach
  void useTheDefaultSolver() {
    Driver.find(Combo.class, "solve.solver").select(0);
    Driver.find(Combo.class, "solve.solver").notifyListeners(SWT.Selection, new Event());
  }

  @Test
  void anExampleIsSolvedInTwoClicks() {
    Driver.command("org.stowbench.ui.start");
    Driver.screenshot("start");
    Event click = new Event();
    click.button = 1;
    Driver.find(Canvas.class, "example.parcels").notifyListeners(SWT.MouseUp, click);
    InstanceEditor example = (InstanceEditor) Driver.activeEditor();
    Driver.waitUntil("the example is loaded", example::isLoaded);
    assertThat(example.file()).as("a copy is opened").isEmpty();
    assertThat(example.isDirty()).isFalse();

    IEditorPart plan = Driver.solve(2);
    assertThat(plan.getTitle()).isEqualTo("parcels.plan.json");
    assertThat(((PlanEditing) plan).verdict().orElseThrow().isValid()).isTrue();
    assertThat(Driver.find(ChartCanvas.class, "solve.chart").chart()).isPresent();
    Driver.screenshot("solved");

    Editors.page().activate(example);
    assertThat(Driver.solve(1)).as("an untouched plan is replaced").isSameAs(plan);
  }

  @Test
  void everyExampleIsSoundAndItsItemsFit() {
    for (Example example : Example.values()) {
      Path file = Driver.root().resolve("examples").resolve(example.id() + InstanceJson.ENDING);
      Problem problem = Problem.of(InstanceJson.read(file), Installation.catalog());
      assertThat(problem.instance().items()).as(example.id()).isNotEmpty().allMatch(problem::fits);
    }
  }

  @Test
  void aListIsImportedEditedSolvedSavedAndExported() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("order.csv"),
            "SKU,Length,Width,Height,Wanted,Weight (kg)\ntea,400,300,200,6,4\nrice,300,200,100,5,8\n");
    Driver.answerFile(list);
    Driver.onDialog(
        "Import",
        dialog -> {
          Driver.choose(Driver.find(dialog, Combo.class, "import.field.4"), "Quantity");
          Driver.choose(Driver.find(dialog, Combo.class, "import.lengths"), "mm");
          Driver.choose(Driver.find(dialog, Combo.class, "import.bin"), "Roll container");
          Driver.waitUntil("it is read", () -> Driver.texts(dialog).contains("Ready: 11 items"));
          assertThat(Driver.find(dialog, Label.class, "import.rows").getText()).isEqualTo("2\n3");
          Driver.press(dialog, "Finish");
        });
    Driver.command("org.stowbench.ui.instance.import");
    InstanceEditor editor = (InstanceEditor) Driver.activeEditor();
    assertThat(editor.isDirty()).isTrue();
    assertThat(editor.problem().instance().bins().get(0).size()).isEqualTo(Vector.of(80, 70, 160));
    assertThat(editor.problem().item("tea").size()).isEqualTo(Vector.of(40, 30, 20));

    Sheets.enter(Sheets.grid("items"), 1, "Qty", "7");
    Driver.answerFile(folder.resolve("order"));
    Driver.command("org.eclipse.ui.file.save");
    Instance saved = InstanceJson.read(folder.resolve("order.instance.json"));
    assertThat(saved.copies()).isEqualTo(13);

    Driver.solve(3);
    Driver.answerFile(folder.resolve("order.plan.json"));
    Driver.command("org.eclipse.ui.file.save");
    Verdict verdict =
        Inputs.verify(Problem.of(saved, Installation.catalog()), folder.resolve("order.plan.json"));
    assertThat(verdict.isValid()).isTrue();
    assertThat(verdict.plan().placed()).isEqualTo(13);

    for (Extension<Report> report : Installation.catalog().all(Report.POINT)) {
      Driver.onDialog(
          "Export",
          dialog -> {
            Driver.choose(
                Driver.find(dialog, org.eclipse.swt.widgets.List.class, "extensions"),
                report.name());
            if (report.id().equals("pdf")) {
              Driver.screenshot("export");
            }
            Driver.press(dialog, "Finish");
          });
      Driver.command("org.stowbench.ui.export");
      assertThat(folder.resolve("order-load." + report.id())).isNotEmptyFile();
    }
    assertThat(folder.resolve("order.csv"))
        .content()
        .as("the list that was imported")
        .startsWith("SKU");
  }

  @Test
  void aFaultyListSaysWhyAndIsReadAgainOnceMended() throws IOException {
    Path list =
        Files.writeString(folder.resolve("bad.csv"), "SKU,Length,Width,Height\ntea,40,wide,20\n");
    Driver.onDialog(
        "Import",
        dialog -> {
          Driver.waitUntil(
              "the fault is shown",
              () ->
                  Driver.find(dialog, Text.class, "import.outcome")
                      .getText()
                      .contains("not a number"));
          assertThat(Driver.button("Finish").isEnabled()).isFalse();
          Driver.screenshot("import-bad");
          mend(list);
          dialog.notifyListeners(SWT.Activate, new Event());
          Driver.waitUntil(
              "it is read again", () -> Driver.texts(dialog).contains("Ready: 1 item"));
          Driver.press(dialog, "Cancel");
        });
    assertThat(Editors.open(list)).isEmpty();
  }

  private static void mend(Path list) {
    try {
      FileTime later = FileTime.from(Files.getLastModifiedTime(list).toInstant().plusSeconds(5));
      Files.writeString(list, "SKU,Length (cm),Width (cm),Height (cm)\ntea,40,30,20\n");
      Files.setLastModifiedTime(list, later);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  @Test
  void aWorkbookGoesIntoABinOfOnesOwn() {
    Driver.onDialog(
        "Import",
        dialog -> {
          Driver.find(dialog, Combo.class, "import.field.0");
          Driver.choose(Driver.find(dialog, Combo.class, "import.bin"), "Another size");
          Driver.type(Driver.find(dialog, Text.class, "import.size"), "120 x 100 x 150 cm");
          Driver.type(Driver.find(dialog, Text.class, "import.payload"), "600 kg");
          Driver.screenshot("import");
          Driver.press(dialog, "Finish");
        });
    Editors.open(Driver.root().resolve("examples/order.xlsx"));
    Bin bin = ((InstanceEditor) Driver.activeEditor()).problem().instance().bins().get(0);
    assertThat(bin.size()).isEqualTo(Vector.of(120, 100, 150));
    assertThat(bin.maxWeight()).contains(BigDecimal.valueOf(600));
  }

  @Test
  void aBenchmarkFileOffersItsInstances() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("set.txt"),
            "2\n1 11\n10 10 10\n1\n1 5 1 5 1 5 1 8\n2 12\n20 20 20\n1\n1 4 1 4 1 4 1 30\n");
    Driver.onDialog(
        "Import",
        dialog -> {
          Driver.waitUntil("it is read", () -> Driver.texts(dialog).contains("Ready: 2 instances"));
          Driver.find(dialog, org.eclipse.swt.widgets.Table.class, "instances").setSelection(1);
          Driver.screenshot("import-benchmark");
          Driver.press(dialog, "Finish");
        });
    Editors.open(file);
    assertThat(((InstanceEditor) Driver.activeEditor()).problem().instance().copies())
        .isEqualTo(30);
  }

  @Test
  void generatedInstancesAreSavedAndOpenFromTheNavigator() {
    Driver.answerFile(folder);
    Driver.onDialog(
        "Generate",
        dialog -> {
          Driver.type(Driver.find(dialog, Text.class, "parameter.instances"), "3");
          Driver.screenshot("generate");
          Driver.click(Driver.button("Save all in a folder"));
          Driver.press(dialog, "Finish");
        });
    Driver.command("org.stowbench.ui.instance.generate");
    Tree files = Driver.find(Tree.class, "files");
    Driver.waitUntil(
        "they are listed",
        () ->
            files.getItem(0).getText().equals(folder.getFileName().toString())
                && files.getItem(0).getItemCount() == 3);
    Event open = new Event();
    open.item = files.getItem(0).getItem(2);
    files.notifyListeners(SWT.DefaultSelection, open);
    assertThat(((InstanceEditor) Driver.activeEditor()).file())
        .contains(folder.resolve(((TreeItem) open.item).getText()));
  }

  @Test
  void stopKeepsTheBestPlan() throws IOException {
    InstanceEditor editor = Sheets.openExample("yan", folder);
    Driver.type(
        Driver.find(Driver.find(Composite.class, "solve.time"), Text.class, "parameter.time"),
        "600");
    Driver.command("org.stowbench.ui.solve");
    Driver.waitUntil("a plan is shown", () -> Driver.activeEditor() instanceof PlanEditing);
    assertThat(Solves.isRunning(editor)).isTrue();
    Driver.screenshot("solving");
    Driver.click(Driver.find(Button.class, "solve.stop"));
    Driver.waitUntil("the run is over", () -> !Solves.isRunning(editor));
    assertThat(Driver.find(Label.class, "solve.state").getText()).startsWith("Stopped");
    Verdict best = ((PlanEditing) Driver.activeEditor()).verdict().orElseThrow();
    assertThat(best.isValid()).isTrue();
    assertThat(best.plan().placed()).isPositive();
  }

  @Test
  void aSolverThatDeclinesSaysWhy() throws IOException {
    Sheets.openExample("yan", folder);
    String name = Installation.catalog().get(Solver.POINT, "3bkp-h").name();
    Driver.choose(Driver.find(Combo.class, "solve.solver"), name);
    Label obstacle = Driver.find(Label.class, "solve.obstacle");
    Driver.waitUntil("it declines", () -> obstacle.getText().startsWith("This solver declines"));
    assertThat(Driver.find(Button.class, "solve.start").isEnabled()).isFalse();
    Driver.screenshot("declines");
  }
}
