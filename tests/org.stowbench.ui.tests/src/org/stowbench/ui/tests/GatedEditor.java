package org.stowbench.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.stowbench.core.AtomicFiles;
import org.stowbench.ui.Editors;
import org.stowbench.ui.editor.DocumentEditor;
import org.stowbench.ui.editor.DocumentInput;

/** An editor of plain text whose writing waits to be let through, as if its disk were slow. */
public final class GatedEditor extends DocumentEditor<String> {
  private final CompletableFuture<Boolean> succeeds = new CompletableFuture<>();

  public GatedEditor() {
    super(".txt");
  }

  /** Writes the file, opens it, and changes its text without saving. */
  static GatedEditor changed(Path file, String text) throws IOException {
    Files.writeString(file, "old");
    GatedEditor editor =
        (GatedEditor)
            Editors.open(DocumentInput.of(file), "org.stowbench.ui.tests.gated").orElseThrow();
    Driver.waitUntil("it is loaded", editor::isLoaded);
    editor.change("Type", text);
    return editor;
  }

  /** Once the user is told to wait, runs the step on the UI thread and lets the writing end. */
  void whileWriting(Runnable step, boolean success) {
    if (Stream.of(Driver.display().getShells())
        .anyMatch(shell -> Driver.texts(shell).contains("Saving " + getTitle()))) {
      step.run();
      succeeds.complete(success);
    } else if (!succeeds.isDone()) {
      Driver.display().timerExec(20, () -> whileWriting(step, success));
    }
  }

  @Override
  protected String read(Path file) throws IOException {
    return Files.readString(file);
  }

  @Override
  protected void write(String text, Path file) throws IOException {
    if (!succeeds.orTimeout(60, TimeUnit.SECONDS).join()) {
      throw new IOException("The disk is full.");
    }
    AtomicFiles.write(file, text);
  }

  @Override
  protected void snapshot(String text, Path folder) {}

  @Override
  protected String adopt(Object content) {
    return (String) content;
  }

  @Override
  protected void createContent(Composite parent) {}

  @Override
  protected void refresh(String text) {}
}
