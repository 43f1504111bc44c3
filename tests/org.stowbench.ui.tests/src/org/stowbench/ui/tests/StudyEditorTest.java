package org.stowbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.ui.tests.Driver.activeEditor;
import static org.stowbench.ui.tests.Driver.answerFile;
import static org.stowbench.ui.tests.Driver.choose;
import static org.stowbench.ui.tests.Driver.click;
import static org.stowbench.ui.tests.Driver.command;
import static org.stowbench.ui.tests.Driver.dark;
import static org.stowbench.ui.tests.Driver.find;
import static org.stowbench.ui.tests.Driver.onDialog;
import static org.stowbench.ui.tests.Driver.open;
import static org.stowbench.ui.tests.Driver.press;
import static org.stowbench.ui.tests.Driver.root;
import static org.stowbench.ui.tests.Driver.screenshot;
import static org.stowbench.ui.tests.Driver.settle;
import static org.stowbench.ui.tests.Driver.texts;
import static org.stowbench.ui.tests.Driver.type;
import static org.stowbench.ui.tests.Driver.waitUntil;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.platform.Installation;
import org.stowbench.study.Experiment;
import org.stowbench.study.Study;
import org.stowbench.study.StudyJson;
import org.stowbench.study.results.Design;
import org.stowbench.ui.editor.DocumentEditor;
import org.stowbench.ui.widgets.ChartCanvas;
import org.stowbench.ui.widgets.Menus;

/** A study from its editor to its charts, with real worker processes. */
@ExtendWith(WorkbenchExtension.class)
class StudyEditorTest {
  @TempDir Path folder;

  private static void tool(String list, String text) {
    ToolItem item =
        Stream.of(find(ToolBar.class, "study." + list + ".tools").getItems())
            .filter(each -> each.getText().equals(text))
            .findFirst()
            .orElseThrow();
    item.notifyListeners(SWT.Selection, new Event());
  }

  private static void enter(Shell dialog, String id, String text) {
    type(find(dialog, Text.class, id), text);
  }

  private static void pick(Shell dialog, String id, String part) {
    Combo combo = find(dialog, Combo.class, id);
    choose(
        combo,
        Stream.of(combo.getItems()).filter(item -> item.contains(part)).findFirst().orElseThrow());
  }

  private static void awaitText(String id, String part) {
    waitUntil(id + " to say " + part, () -> find(Label.class, id).getText().contains(part));
  }

  /** Workers are slow to start on a busy machine, so this waits for longer than the driver does. */
  private static void awaitTheEnd() {
    Label state = find(Label.class, "study.state");
    for (int round = 0; round < 8; round++) {
      Instant end = Instant.now().plusSeconds(30);
      waitUntil(
          "the end", () -> state.getText().startsWith("Finished") || Instant.now().isAfter(end));
    }
    assertThat(state.getText()).startsWith("Finished").doesNotContain("failed");
  }

  private static void page(int index) {
    find(CTabFolder.class, "study.tabs").setSelection(index);
    settle();
  }

  private static void exhibit(String title, String note) {
    choose(find(org.eclipse.swt.widgets.List.class, "study.exhibits"), title);
    awaitText("study.note", note);
    screenshot("study-" + title.replaceAll("\\W+", "-"));
  }

  private static void export(String text, Path file) {
    Button button = find(Button.class, "study.export");
    click(button);
    Menu menu = Menus.latest(button).orElseThrow();
    menu.notifyListeners(SWT.Show, new Event());
    menu.setVisible(false);
    answerFile(file);
    Stream.of(menu.getItems())
        .filter(item -> item.getText().startsWith(text))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    waitUntil(file.toString(), () -> Files.exists(file));
  }

  private static void design() {
    onDialog(
        "Generated",
        dialog -> {
          pick(dialog, "entry.extension", "(mpv)");
          enter(dialog, "parameter.instances", "4");
          pick(dialog, "entry.sweep0", "Boxes");
          enter(dialog, "entry.values0", "10, x");
          assertThat(texts(dialog)).contains("\"x\". Give a whole number");
          enter(dialog, "entry.values0", "10, 16");
          screenshot("study-generated");
          press(dialog, "OK");
        });
    tool("instances", "Generated…");
    onDialog(
        "Solver",
        dialog -> {
          pick(dialog, "entry.extension", "(wfbf)");
          screenshot("study-solver");
          press(dialog, "OK");
        });
    tool("solver", "Solver…");
    onDialog(
        "Variant",
        dialog -> {
          enter(dialog, "entry.name", "turning");
          pick(dialog, "entry.rotation", "any");
          screenshot("study-variant");
          press(dialog, "OK");
        });
    tool("variant", "Variant…");
    type(find(Text.class, "study.seconds"), "soon");
    awaitText("study.fault", "\"soon\"");
    type(find(Text.class, "study.seconds"), "");
    type(find(Text.class, "study.work"), "2000");
    type(find(Text.class, "study.seeds"), "1-2");
    awaitText("study.summary", "64 runs: 8 instances × 2 variants × 2 solvers × 2 seeds");
  }

  @Test
  void aStudyIsDesignedRunAndCharted() throws IOException {
    command("org.stowbench.ui.study.new");
    awaitText("study.state", "no instances");
    screenshot("study-new");
    design();
    screenshot("study-design");
    Path file = folder.resolve("mine.study.json");
    answerFile(file);
    click(find(Button.class, "study.run"));
    awaitTheEnd();
    assertThat(StudyJson.read(file).seeds()).containsExactly(1L, 2L);
    Table grid = find(Table.class, "study.grid");
    assertThat(grid.getItemCount()).isEqualTo(32);
    assertThat(grid.getItem(31).getText(4)).matches("\\d+.*");
    screenshot("study-runs");

    page(2);
    exhibit("Means by class", "the mean of 2 seeds");
    assertThat(find(Table.class, "study.table").getItemCount()).isEqualTo(3);
    exhibit("Pairwise tests", "Holm");
    exhibit("Box plot", "Quartiles");
    exhibit("Value over time", "mean over the runs");
    exhibit("Against a metric", "Over 8 instances");
    exhibit("Performance profile", "Higher is better");
    assertThat(find(ChartCanvas.class, "study.chart").chart()).isPresent();
    export("This Chart", folder.resolve("profile.svg"));
    assertThat(folder.resolve("profile.svg")).content().contains("<svg", "wfbf");
    export("Runs and Tables", folder.resolve("mine.xlsx"));
    inTheDark();

    IEditorPart study = activeEditor();
    grid.select(0);
    grid.notifyListeners(SWT.DefaultSelection, new Event());
    waitUntil(
        "the plan",
        () -> activeEditor() != study && ((DocumentEditor<?>) activeEditor()).isLoaded());
    assertThat(activeEditor().getSite().getId()).isEqualTo("org.stowbench.ui.plan.editor");
  }

  private static void inTheDark() {
    dark(true);
    try {
      exhibit("By instance", "best of each row");
      screenshot("study-dark-table");
      exhibit("Value over time", "mean over the runs");
      screenshot("study-dark-chart");
      page(0);
      screenshot("study-dark-design");
      page(1);
      screenshot("study-dark-runs");
    } finally {
      dark(false);
    }
  }

  @Test
  void aStudyIsPausedAndCancelled() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("long.study.json"),
            """
        { "format": "stowbench-study/1", "instances": [ { "generate": "br", "set": { "class": 9, "instances": 3 } } ],
          "solvers": [ { "solver": "auto" } ], "seconds": 600, "parallel": 1 }
        """);
    open(file);
    awaitText("study.state", "Up to about 30 min");
    Button run = find(Button.class, "study.run");
    click(run);
    waitUntil(
        "a run", () -> find(Table.class, "study.grid").getItem(0).getText(1).equals("running…"));
    click(run);
    awaitText("study.state", "Paused");
    screenshot("study-paused");
    click(find(Button.class, "study.cancel"));
    waitUntil("the end", () -> run.getText().equals("Run"));
    assertThat(find(Table.class, "study.grid").getItem(0).getText(1)).isEqualTo("pending");
    assertThat(
            ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains("study worker")))
        .isEmpty();
  }

  @Test
  void savingElsewhereKeepsThePathsAndUndoTakesBackARemoval() throws IOException {
    Files.writeString(folder.resolve("order.csv"), "id,length,width,height\nbox,4,3,2\n");
    Files.writeString(folder.resolve("today.csv"), "instance,pallets\norder,2\n");
    Path file =
        Files.writeString(
            folder.resolve("pallets.study.json"),
            """
        { "format": "stowbench-study/1", "description": "What does a taller pallet save?",
          "instances": [ { "files": "ord*.csv", "bins": ["120x80x100"] } ],
          "variants": [ { "name": "today" }, { "name": "taller", "bins": ["120x80x180"] } ],
          "solvers": [ { "solver": "auto" } ], "seconds": 1,
          "references": [ { "file": "today.csv", "column": "pallets" } ] }
        """);
    Path copy = Files.createDirectory(folder.resolve("copy")).resolve("pallets.study.json");
    DocumentEditor<?> editor = (DocumentEditor<?>) open(file);
    awaitText("study.summary", "2 runs");
    answerFile(copy);
    editor.doSaveAs();
    Study moved = StudyJson.read(copy);
    assertThat(moved.instances().get(0).target()).isEqualTo("../ord*.csv");
    assertThat(moved.references().get(0).file()).isEqualTo("../today.csv");

    find(Table.class, "study.variant").select(1);
    tool("variant", "Remove");
    awaitText("study.summary", "1 run:");
    editor.undo();
    awaitText("study.summary", "2 runs");
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void everyReadyStudyIsSound() throws IOException {
    try (Stream<Path> files = Files.list(root().resolve("examples/studies"))) {
      assertThat(files.filter(file -> file.toString().endsWith(StudyJson.ENDING)))
          .hasSize(5)
          .allSatisfy(
              file -> {
                Design design =
                    Experiment.of(StudyJson.read(file), file, Installation.catalog()).design();
                assertThat(design.entrants()).extracting(Design.Entrant::solver).contains("auto");
                assertThat(
                        design.trials().stream()
                            .mapToLong(
                                trial -> trial.entrant().limits().time().orElseThrow().toSeconds())
                            .sum())
                    .isBetween(900L, 1300L);
              });
    }
  }
}
