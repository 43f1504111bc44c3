package org.stowbench.ui.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.stowbench.ui.Editors;

/**
 * Gives each test an empty window, and fails it on an error in the platform log or a dialog that it
 * did not expect. Eclipse logs and swallows whatever a view, a job or a listener throws.
 */
public final class WorkbenchExtension implements BeforeEachCallback, AfterEachCallback {
  private static final Queue<IStatus> ERRORS = new ConcurrentLinkedQueue<>();

  static {
    Platform.addLogListener(
        (status, plugin) -> {
          if (status.matches(IStatus.ERROR)) {
            ERRORS.add(status);
          }
        });
    failOnErrorsAtStart();
    System.setProperty("stowbench.examples", Driver.root().resolve("examples").toString());
  }

  private static void failOnErrorsAtStart() {
    Path log = Platform.getLogFileLocation().toPath();
    try {
      if (Files.exists(log)
          && Pattern.compile("(?m)^!ENTRY \\S+ 4 ").matcher(Files.readString(log)).find()) {
        ERRORS.add(
            org.eclipse.core.runtime.Status.error("An error was logged at the start: see " + log));
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    Answers.begin();
    Driver.window().setBounds(0, 0, 1280, 800);
    Driver.window().forceActive();
    closeEditors();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    closeEditors();
    Driver.dark(false);
    List<IStatus> errors = List.copyOf(ERRORS);
    ERRORS.clear();
    Answers.end();
    if (!errors.isEmpty()) {
      throw new AssertionError(
          "The platform log has errors: " + errors, errors.get(0).getException());
    }
  }

  private static void closeEditors() {
    Driver.settle();
    Editors.page().closeAllEditors(false);
    Driver.settle();
  }
}
