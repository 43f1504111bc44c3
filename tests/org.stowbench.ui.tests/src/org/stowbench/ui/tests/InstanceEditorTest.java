package org.stowbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.InstanceJson;
import org.stowbench.ui.Editors;
import org.stowbench.ui.instance.InstanceEditor;
import org.stowbench.ui.instance.grid.Grid;
import org.stowbench.ui.instance.grid.Range;
import org.stowbench.ui.widgets.ChartCanvas;

@ExtendWith(WorkbenchExtension.class)
class InstanceEditorTest {
  private static final String UNDO = "org.eclipse.ui.edit.undo";

  @TempDir Path folder;

  @Test
  void anEditIsUndoneRedoneAndSaved() throws IOException {
    InstanceEditor editor = Sheets.openExample("grocery-pallet", folder);
    Grid grid = Sheets.grid("items");
    Sheets.awaitTotals("Lower bound: 1 bin");
    Driver.screenshot("items");

    Sheets.enter(grid, 0, "Length", "395 mm");
    assertThat(Sheets.cell(grid, 0, "Length").text()).isEqualTo("39.5");
    assertThat(grid.range().row()).isEqualTo(1);
    assertThat(editor.isDirty()).isTrue();
    Driver.command(UNDO);
    assertThat(Sheets.cell(grid, 0, "Length").text()).isEqualTo("40");
    assertThat(editor.isDirty()).isFalse();
    Driver.command("org.eclipse.ui.edit.redo");
    Sheets.type(grid, 1, "Qty", "13");
    Driver.command("org.eclipse.ui.file.save");

    List<Item> saved = InstanceJson.read(editor.file().orElseThrow()).items();
    assertThat(saved.get(0).size().x()).isEqualByComparingTo("39.5");
    assertThat(saved.get(1).quantity()).as("what was still being typed").isEqualTo(13);
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void aFaultIsMarkedAsItIsTypedAndBarsSolvingAndSaving() throws IOException {
    InstanceEditor editor = Sheets.openExample("parcels", folder);
    String before = Files.readString(editor.file().orElseThrow());
    Grid grid = Sheets.grid("items");
    Sheets.type(grid, 2, "Width", "wide");
    assertThat(Driver.find(Label.class, "items.note").getText())
        .contains("\"wide\" is not a number");
    Sheets.enter(grid, 4, "Item", "books");
    Sheets.enter(grid, 6, "Height", "0");
    assertThat(Sheets.cell(grid, 6, "Height").fault())
        .contains("Height is 0. Give a size above 0.");
    assertThat(Sheets.cell(grid, 4, "Item").fault().orElseThrow()).contains("used twice");

    Link remark = Driver.find(Link.class, "instance.remark");
    assertThat(remark.getText()).contains("4 problems");
    grid.select(Range.at(0, 0));
    remark.notifyListeners(SWT.Selection, new Event());
    assertThat(grid.range()).isEqualTo(Range.at(2, 2));
    assertThat(Driver.find(Button.class, "solve.start").isEnabled()).isFalse();
    assertThat(Driver.find(Label.class, "solve.obstacle").getText())
        .startsWith("Row 3 of the items");
    Driver.dark(true);
    Driver.screenshot("faults-dark");

    Driver.onDialog("Cannot Save", dialog -> Driver.press(dialog, "OK"));
    Driver.command("org.eclipse.ui.file.save");
    assertThat(editor.file().orElseThrow()).hasContent(before);
    assertThat(editor.isDirty()).isTrue();
  }

  @Test
  void anItemThatFitsNoBinIsPointedOut() throws IOException {
    Sheets.openExample("parcels", folder);
    Grid grid = Sheets.grid("items");
    Sheets.enter(grid, 0, "Length", "600");
    Driver.waitUntil("the row is marked", () -> Sheets.cell(grid, 0, "Item").warning().isPresent());
    assertThat(Driver.find(Link.class, "instance.remark").getText()).contains("1 item fits no bin");
  }

  @Test
  void rowsArePastedFromASpreadsheetAndCopiedBack() {
    Driver.command("org.stowbench.ui.instance.new");
    assertThat(Driver.activeEditor().isDirty()).isFalse();
    Grid grid = Sheets.grid("items");
    grid.forceFocus();
    Driver.screenshot("new");
    Sheets.paste(
        "Qty\tSKU\tLength (mm)\tWidth (mm)\tHeight (mm)\r\n4\t=tea\t400\t300\t205\r\n2\trice\t300\t200\t100\r\n");
    assertThat(Sheets.texts(grid, "Height")).containsExactly("20.5", "10");
    Sheets.awaitTotals("6 items");

    grid.select(Range.at(0, 0));
    Sheets.key(grid, SWT.SHIFT, SWT.ARROW_DOWN);
    Sheets.key(grid, SWT.SHIFT, SWT.ARROW_RIGHT);
    assertThat(Sheets.copy()).isEqualTo("'=tea\t40\nrice\t30\n");

    Driver.command("org.eclipse.ui.edit.selectAll");
    assertThat(Sheets.key(grid, SWT.NONE, SWT.F9).doit)
        .as("other keys are left to commands")
        .isTrue();
    Driver.command("org.eclipse.ui.edit.delete");
    assertThat(grid.model().rows()).isZero();
    Driver.command(UNDO);
    assertThat(Sheets.texts(grid, "Item")).containsExactly("=tea", "rice");
  }

  @Test
  void tenThousandRowsAreSortedFilteredAndEditedInTheRightRow() throws IOException {
    List<Item> items =
        IntStream.range(0, 10_000)
            .mapToObj(
                n ->
                    Item.builder("box-" + n, Vector.of(10 + n % 37, 10 + n % 23, 5 + n % 11))
                        .build())
            .toList();
    Path file = folder.resolve("large.instance.json");
    InstanceJson.write(
        Instance.of(
            Objective.MIN_COST,
            List.of(Bin.builder("bin", Vector.of(120, 80, 150)).build()),
            items),
        file);
    InstanceEditor editor = (InstanceEditor) Driver.open(file);
    Grid grid = Sheets.grid("items");
    grid.model().sort(0);
    grid.model().sort(0);
    Driver.type(Driver.find(Text.class, "items.filter"), "box-999");
    assertThat(Sheets.texts(grid, "Item"))
        .hasSize(11)
        .startsWith("box-9999", "box-9998")
        .endsWith("box-999");

    Sheets.enter(grid, 1, "Item", "crate");
    assertThat(Sheets.cell(grid, 1, "Item").text())
        .as("an edited row stays in place")
        .isEqualTo("crate");
    assertThat(editor.value().instance().items().get(9998).id()).isEqualTo("crate");
    assertThat(editor.isDirty()).isTrue();
  }

  @Test
  void rulesComeFromAListAndFollowTheirBins() throws IOException {
    InstanceEditor editor = Sheets.openExample("parcels", folder);
    Sheets.pick("bins", "Add Preset", "US pallet");
    assertThat(Sheets.cell(Sheets.grid("bins"), 1, "Length").text()).isEqualTo("121.92");
    Driver.screenshot("bins");

    Sheets.pick("rules", "Add Rule", "Grid");
    Composite form = Driver.find(Composite.class, "rules.form");
    assertThat(Driver.texts(form)).contains("Step: give a number");
    Text step = Driver.find(form, Text.class, "parameter.step");
    Driver.type(step, "2");
    Driver.type(step, "2.5");
    Driver.click(Driver.button("roll-container"));
    Sheets.enter(Sheets.grid("bins"), 1, "Bin", "skid");
    assertThat(editor.problem().instance().rules().get(1))
        .isEqualTo(
            RuleSpec.of("grid")
                .with("step", Value.of(new BigDecimal("2.5")))
                .onlyFor(List.of("skid")));

    Stream.of("rename", "bins", "typing").forEach(undone -> Driver.command(UNDO));
    assertThat(editor.value().rules().get(1)).isEqualTo(RuleSpec.of("grid"));
    Sheets.press("rules", "Remove");
    Driver.screenshot("rules");
    Sheets.pick("rules", "Published Problem", "Baldi");
    assertThat(editor.value().rules()).extracting(RuleSpec::rule).containsExactly("balance-box");
    assertThat(Driver.find(Combo.class, "instance.objective").getText())
        .isEqualTo("Most valuable load");
  }

  @Test
  void unitsAreConvertedOnRequest() throws IOException {
    InstanceEditor editor = Sheets.openExample("parcels", folder);
    Driver.onDialog("Change Units", dialog -> Driver.press(dialog, "Convert"));
    Driver.choose(Driver.find(Combo.class, "instance.lengthUnit"), "mm");
    Instance instance = editor.problem().instance();
    assertThat(instance.units()).isEqualTo(new Units("mm", "kg"));
    assertThat(instance.bins().get(0).size()).isEqualTo(Vector.of(800, 700, 1600));
    assertThat(instance.items().get(0).weight()).isEqualByComparingTo("14");
  }

  @Test
  void theMetricsFollowTheEditor() throws IOException, PartInitException {
    Editors.page().showView("org.stowbench.ui.plan.violations");
    Sheets.openExample("grocery-pallet", folder);
    Composite metrics = Driver.find(Composite.class, "metrics");
    Driver.waitUntil("they take the place of the view that was in use", metrics::isVisible);
    assertThat(Driver.find(ChartCanvas.class, "metrics.weight").chart()).isPresent();
    Driver.screenshot("metrics");
    long before = ((InstanceEditor) Driver.activeEditor()).problem().instance().copies();
    Sheets.press("items", "Remove");
    Driver.waitUntil(
        "the metrics follow", () -> Driver.texts(metrics).contains(before - 9 + " items"));
  }
}
