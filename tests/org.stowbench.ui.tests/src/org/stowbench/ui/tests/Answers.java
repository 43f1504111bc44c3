package org.stowbench.ui.tests;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Shell;
import org.stowbench.ui.Dialogs;

/**
 * Answers the modal dialogs, which would otherwise block a test for ever. A dialog that no test
 * expects is closed, and fails the test.
 */
final class Answers {
  private static final int PERIOD_MILLIS = 40;

  private record Expected(String titlePart, Consumer<Shell> answer) {}

  private static final List<Expected> DIALOGS = new ArrayList<>();
  private static final Deque<Optional<Path>> FILES = new ArrayDeque<>();
  private static final Set<Shell> TAKEN = new HashSet<>();
  private static final Deque<Throwable> FAILURES = new ArrayDeque<>();
  private static final Runnable LOOK = Answers::look;

  private Answers() {}

  static void begin() {
    Dialogs.useChooser(
        dialog -> {
          if (FILES.isEmpty()) {
            FAILURES.add(new AssertionError("A file dialog opened, and the test has no answer"));
            return Optional.empty();
          }
          return FILES.remove();
        });
    look();
  }

  static void end() {
    Driver.display().timerExec(-1, LOOK);
    DIALOGS.forEach(
        dialog -> FAILURES.add(new AssertionError("No dialog opened: " + dialog.titlePart())));
    DIALOGS.clear();
    FILES.clear();
    TAKEN.clear();
    rethrow();
  }

  static void expect(String titlePart, Consumer<Shell> answer) {
    DIALOGS.add(new Expected(titlePart, answer));
  }

  static void expectFile(Optional<Path> file) {
    FILES.add(file);
  }

  /** Throws the first failure that an answer has met. */
  static void rethrow() {
    Throwable first = FAILURES.poll();
    FAILURES.clear();
    if (first != null) {
      throw new AssertionError(first.getMessage(), first);
    }
  }

  private static void look() {
    Driver.display().timerExec(PERIOD_MILLIS, LOOK);
    for (Shell shell : Driver.display().getShells()) {
      if (!shell.isDisposed() && shell.isVisible() && needsAnswer(shell) && TAKEN.add(shell)) {
        Driver.display().asyncExec(() -> answer(shell));
      }
    }
  }

  private static boolean needsAnswer(Shell shell) {
    return shell.getData() instanceof Dialog && !shell.getText().contains("Progress");
  }

  private static void answer(Shell shell) {
    if (shell.isDisposed()) {
      return;
    }
    try {
      Expected expected =
          DIALOGS.stream()
              .filter(dialog -> shell.getText().contains(dialog.titlePart()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new AssertionError(
                          "A dialog was not expected: "
                              + shell.getText()
                              + "\n"
                              + Driver.texts(shell)));
      DIALOGS.remove(expected);
      expected.answer().accept(shell);
      Driver.waitUntil("the dialog " + expected.titlePart() + " is closed", shell::isDisposed);
    } catch (RuntimeException | AssertionError failure) {
      FAILURES.add(failure);
      if (!shell.isDisposed()) {
        shell.close();
      }
    }
  }
}
