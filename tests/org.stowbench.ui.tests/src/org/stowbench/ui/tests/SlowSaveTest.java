package org.stowbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.ui.Editors;

/** Each write here ends only when the UI thread lets it, so a frozen window fails the test. */
@ExtendWith(WorkbenchExtension.class)
class SlowSaveTest {
  @TempDir Path folder;

  @Test
  void whatArrivesDuringTheWritingStaysUnsaved() throws IOException {
    Path file = folder.resolve("a.txt");
    GatedEditor editor = GatedEditor.changed(file, "first");

    editor.whileWriting(() -> editor.change("Solve", "better"), true);
    Driver.command(IWorkbenchCommandConstants.FILE_SAVE);

    assertThat(file).hasContent("first");
    assertThat(editor.value()).isEqualTo("better");
    assertThat(editor.isDirty()).isTrue();
    editor.undo();
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void closingWaitsForTheWriting() throws IOException {
    Path file = folder.resolve("a.txt");
    GatedEditor editor = GatedEditor.changed(file, "first");

    editor.whileWriting(() -> {}, true);
    Driver.onDialog("Save", dialog -> Driver.press(dialog, "Save"));
    Driver.command(IWorkbenchCommandConstants.FILE_CLOSE);

    assertThat(Editors.active()).isEmpty();
    assertThat(file).hasContent("first");
  }

  @Test
  void aWriteThatFailsCallsOffQuitting() throws IOException {
    Path file = folder.resolve("a.txt");
    GatedEditor editor = GatedEditor.changed(file, "first");

    editor.whileWriting(
        () -> Driver.onDialog("Cannot Save", dialog -> Driver.press(dialog, "OK")), false);
    Driver.onDialog("Save", dialog -> Driver.press(dialog, "Save"));
    Driver.command(IWorkbenchCommandConstants.FILE_EXIT);

    assertThat(Editors.active()).containsSame(editor);
    assertThat(editor.isDirty()).isTrue();
    assertThat(file).hasContent("old");
  }

  @Test
  void saveAllWritesOneAfterAnother() throws IOException {
    List<GatedEditor> editors =
        List.of(
            GatedEditor.changed(folder.resolve("a.txt"), "first"),
            GatedEditor.changed(folder.resolve("b.txt"), "second"));

    editors.forEach(editor -> editor.whileWriting(() -> {}, true));
    Driver.command(IWorkbenchCommandConstants.FILE_SAVE_ALL);

    assertThat(folder.resolve("a.txt")).hasContent("first");
    assertThat(folder.resolve("b.txt")).hasContent("second");
    assertThat(editors).noneMatch(GatedEditor::isDirty);
  }
}
