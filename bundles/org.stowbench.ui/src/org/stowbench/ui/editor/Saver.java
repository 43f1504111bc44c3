package org.stowbench.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.stowbench.ui.Background;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Memory;

/**
 * Writes an editor's document, after the questions that this needs. The writing is off the UI
 * thread, but each method returns only when it is over, and tells whether the file was written. So
 * closing, quitting and Save All can go by the result.
 */
final class Saver<T> {
  private final DocumentEditor<T> editor;
  private final Loader<T> loader;
  private final String ending;

  Saver(DocumentEditor<T> editor, Loader<T> loader, String ending) {
    this.editor = editor;
    this.loader = loader;
    this.ending = ending;
  }

  boolean save() {
    return editor.file().map(file -> mayOverwrite(file) && saveTo(file)).orElseGet(this::saveAs);
  }

  boolean saveAs() {
    return askForFile().map(this::saveTo).orElse(false);
  }

  private boolean mayOverwrite(Path file) {
    return !loader.isOvertaken(file)
        || confirmReplacing(file + " has changed on disk since it was opened.");
  }

  private static boolean confirmReplacing(String why) {
    return Dialogs.confirm("Replace File", why + " Replace it?", "Replace");
  }

  private Optional<Path> askForFile() {
    Optional<Path> chosen = Dialogs.saveFile("Save As", editor.folder(), editor.getPartName());
    if (chosen.isEmpty() || chosen.get().toString().endsWith(ending)) {
      return chosen;
    }
    // Files are opened by their ending, and the dialog has not asked about the completed name.
    String name = chosen.get().getFileName().toString().replaceFirst("\\.json$", "");
    return Optional.of(chosen.get().resolveSibling(name + ending))
        .filter(file -> !Files.exists(file) || confirmReplacing(file + " exists."));
  }

  private boolean saveTo(Path file) {
    DocumentInput target = DocumentInput.of(file);
    IWorkbenchPage page = editor.getSite().getPage();
    IEditorPart other = page.findEditor(target);
    if (other != null && other != editor && !page.closeEditor(other, true)) {
      return false;
    }
    // A solver may bring a better plan during the writing, and that one is then still unsaved.
    long revision = editor.revision();
    T value = editor.movedTo(editor.value(), file);
    Callable<FileStamp> writing =
        () -> {
          editor.write(value, file);
          return FileStamp.of(file);
        };
    String name = target.getName();
    if (!loader.during(() -> Background.await("Saving " + name, "Cannot Save " + name, writing))) {
      return false;
    }
    target.file().ifPresent(Memory::addRecent);
    editor.saved(target, revision, value);
    return true;
  }
}
