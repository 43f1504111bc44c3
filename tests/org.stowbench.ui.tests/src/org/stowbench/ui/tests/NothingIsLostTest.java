package org.stowbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.AtomicFiles;
import org.stowbench.core.model.Instance;
import org.stowbench.formats.InstanceJson;
import org.stowbench.ui.Editors;
import org.stowbench.ui.editor.DocumentInput;
import org.stowbench.ui.editor.Recovery;
import org.stowbench.ui.instance.InstanceEditor;
import org.stowbench.ui.instance.grid.Grid;

@ExtendWith(WorkbenchExtension.class)
class NothingIsLostTest {
  @TempDir Path folder;

  private static void awaitNotice(String text) {
    Driver.waitUntil(
        text, () -> Driver.texts(Driver.find(Composite.class, "banner")).contains(text));
  }

  private static void rename(Path file, String name) throws IOException {
    InstanceJson.write(InstanceJson.read(file).withName(name), file);
  }

  @Test
  void closingAsksAndACancelledSaveKeepsTheEditor() {
    Instance instance = InstanceJson.read(Driver.root().resolve("examples/parcels.instance.json"));
    InstanceEditor editor =
        (InstanceEditor)
            Editors.openUntitled("draft.instance.json", Optional.of(folder), instance)
                .orElseThrow();
    Driver.cancelFile();
    Driver.onDialog("Save", dialog -> Driver.press(dialog, "Save"));
    Driver.command("org.eclipse.ui.file.close");
    assertThat(Editors.active()).containsSame(editor);

    Driver.answerFile(folder.resolve("kept.instance.json"));
    Driver.onDialog("Save", dialog -> Driver.press(dialog, "Save"));
    Driver.command("org.eclipse.ui.file.close");
    assertThat(Editors.active()).isEmpty();
    assertThat(InstanceJson.read(folder.resolve("kept.instance.json"))).isEqualTo(instance);
  }

  @Test
  void aCellThatIsStillBeingTypedCountsAsUnsaved() throws IOException {
    InstanceEditor editor = Sheets.openExample("parcels", folder);
    Grid grid = Sheets.grid("items");

    Sheets.type(grid, 0, "Qty", "77").traverse(SWT.TRAVERSE_ESCAPE);
    assertThat(editor.isDirty()).isFalse();
    Sheets.type(grid, 0, "Qty", "77");
    Driver.onDialog("Save", dialog -> Driver.press(dialog, "Save"));
    Driver.command("org.eclipse.ui.file.close");

    assertThat(InstanceJson.read(editor.file().orElseThrow()).items().get(0).quantity())
        .isEqualTo(77);
  }

  @Test
  void aChangeOnDiskIsNoticedAndAReloadCanBeUndone() throws IOException {
    InstanceEditor editor = Sheets.openExample("parcels", folder);
    Sheets.enter(Sheets.grid("items"), 0, "Item", "mine");
    rename(editor.file().orElseThrow(), "theirs");
    awaitNotice("changed on disk");
    Driver.screenshot("changed-on-disk");
    Driver.click(Driver.button("Reload"));
    Driver.waitUntil("it is reloaded", () -> editor.value().name().equals("theirs"));
    assertThat(editor.isDirty()).isFalse();
    Driver.command("org.eclipse.ui.edit.undo");
    assertThat(editor.value().items().rows().get(0).id()).isEqualTo("mine");
    assertThat(editor.isDirty()).isTrue();
  }

  @Test
  void savingOverAnotherProgramsChangeNeedsConsent() throws IOException {
    InstanceEditor editor = Sheets.openExample("parcels", folder);
    Sheets.enter(Sheets.grid("items"), 0, "Qty", "2");
    rename(editor.file().orElseThrow(), "theirs");
    Driver.onDialog("Replace File", dialog -> Driver.press(dialog, "Cancel"));
    Driver.command("org.eclipse.ui.file.save");
    assertThat(InstanceJson.read(editor.file().orElseThrow()).name()).isEqualTo("theirs");
  }

  @Test
  void aRemovedFileLeavesTheDocumentUnsaved() throws IOException {
    InstanceEditor editor = Sheets.openExample("parcels", folder);
    Files.delete(editor.file().orElseThrow());
    awaitNotice("removed from the disk");
    assertThat(editor.isDirty()).isTrue();
  }

  @Test
  void aDamagedFileSaysWhereAndOpensOnceMended() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("damaged.instance.json"),
            "{ \"format\": \"stowbench-instance/1\",\n \"bims\": [] }");
    InstanceEditor editor = (InstanceEditor) Editors.open(file).orElseThrow();
    Driver.waitUntil("the fault is shown", () -> Driver.texts(Driver.window()).contains("bims"));
    Driver.screenshot("damaged");
    AtomicFiles.write(
        file, Files.readString(Driver.root().resolve("examples/parcels.instance.json")));
    Driver.waitUntil("it opens", editor::isLoaded);
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void unsavedEditsComeBackAfterACrashFaultsAndAll() throws IOException {
    InstanceEditor editor = Sheets.openExample("parcels", folder);
    DocumentInput input = (DocumentInput) editor.getEditorInput();
    Sheets.enter(Sheets.grid("items"), 3, "Length", "long");
    Driver.waitUntil("a copy is kept", () -> Recovery.find(input).isPresent());

    // Closing removes the copy, which a crash would not.
    Path copy = Recovery.find(input).orElseThrow();
    Files.move(copy, copy.resolveSibling("aside"));
    Editors.page().closeEditor(editor, false);
    Recovery.flush();
    Files.move(copy.resolveSibling("aside"), copy);

    Recovery.pending().forEach(Editors::open);
    awaitNotice("recovered");
    Grid grid = Sheets.grid("items");
    assertThat(Sheets.cell(grid, 3, "Length").text()).isEqualTo("long");
    assertThat(Driver.activeEditor().isDirty()).isTrue();

    Driver.click(Driver.button("Discard"));
    Driver.waitUntil(
        "the file's value is back", () -> Sheets.cell(grid, 3, "Length").text().equals("68"));
    Recovery.flush();
    assertThat(Recovery.pending()).isEmpty();
  }
}
