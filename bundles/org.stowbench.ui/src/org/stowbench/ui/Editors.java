package org.stowbench.ui;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.stowbench.ui.editor.DocumentInput;

/** Opens documents in the editor that their ending calls for. */
public final class Editors {
  private Editors() {}

  /** Opens an instance, a plan or a study. Any other file goes to the import, and has no editor. */
  public static Optional<IEditorPart> open(Path file) {
    if (!Files.isRegularFile(file)) {
      Dialogs.error("Cannot Open", new NoSuchFileException(file.toString()));
      return Optional.empty();
    }
    DocumentInput input = DocumentInput.of(file);
    if (FileKind.of(input.getName()).isEmpty()) {
      Commands.run("org.stowbench.ui.instance.import", Map.of("file", file.toString()));
      return Optional.empty();
    }
    input.file().ifPresent(Memory::addRecent);
    return open(input);
  }

  /**
   * Opens a document that has no file yet. A number is added to a name that is taken.
   *
   * @param folder where saving it is first offered
   * @param content what the editor adopts, or the {@link Path} of a file to start from
   */
  public static Optional<IEditorPart> openUntitled(
      String fileName, Optional<Path> folder, Object content) {
    String stem = FileKind.safe(FileKind.stem(fileName));
    String ending = FileKind.of(fileName).orElseThrow().ending();
    String name = stem + ending;
    for (int number = 2; isTaken(name, folder); number++) {
      name = stem + "-" + number + ending;
    }
    return open(DocumentInput.untitled(name, folder, content));
  }

  private static boolean isTaken(String name, Optional<Path> folder) {
    return Stream.of(page().getEditorReferences())
            .map(IEditorReference::getName)
            .anyMatch(name::equals)
        || folder.filter(place -> Files.exists(place.resolve(name))).isPresent();
  }

  public static Optional<IEditorPart> open(DocumentInput input) {
    return FileKind.of(input.getName()).flatMap(kind -> open(input, kind.editorId()));
  }

  public static Optional<IEditorPart> open(IEditorInput input, String editorId) {
    try {
      return Optional.ofNullable(page().openEditor(input, editorId));
    } catch (PartInitException fault) {
      Dialogs.error("Cannot Open", fault);
      return Optional.empty();
    }
  }

  public static Optional<IEditorPart> active() {
    return Optional.ofNullable(page().getActiveEditor());
  }

  /** The page of the one window. */
  public static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return workbench.getWorkbenchWindows()[0].getActivePage();
  }

  /** Says on the status line what has just been done. */
  public static void say(String text) {
    active()
        .ifPresent(
            editor ->
                editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(text));
  }

  /** Brings a view into sight, and leaves the focus where it is. */
  public static void showView(String id) {
    try {
      page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException fault) {
      Dialogs.error("Cannot Show the View", fault);
    }
  }
}
