package org.stowbench.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.stowbench.ui.Background;

/** Notices when another program changes or removes a file. Polling works on shared drives too. */
final class DiskWatch {
  private static final int PERIOD_MILLIS = 1000;
  private static final String MISSING = "";

  private final Control owner;
  private final Supplier<Optional<Path>> file;
  private final Runnable changed;
  private String accepted = MISSING;
  private String reported = MISSING;

  DiskWatch(Control owner, Supplier<Optional<Path>> file, Runnable changed) {
    this.owner = owner;
    this.file = file;
    this.changed = changed;
    accept();
    schedule();
  }

  /** Takes the file as it is now for the one that the editor knows. */
  void accept() {
    accepted = stamp(file.get());
    reported = accepted;
  }

  /** Whether writing the file would destroy what another program has put there. */
  boolean isOvertaken() {
    String now = stamp(file.get());
    return !now.equals(accepted) && !now.equals(MISSING);
  }

  private void schedule() {
    if (!owner.isDisposed()) {
      owner.getDisplay().timerExec(PERIOD_MILLIS, this::look);
    }
  }

  private void look() {
    Optional<Path> watched = file.get();
    String before = reported;
    Background.run(
        "Watching files",
        () -> stamp(watched),
        now -> {
          if (!owner.isDisposed() && before.equals(reported) && !now.equals(reported)) {
            reported = now;
            changed.run();
          }
          schedule();
        },
        fault -> schedule());
  }

  private static String stamp(Optional<Path> file) {
    if (file.isEmpty()) {
      return MISSING;
    }
    try {
      BasicFileAttributes facts = Files.readAttributes(file.get(), BasicFileAttributes.class);
      return facts.lastModifiedTime() + " " + facts.size();
    } catch (IOException gone) {
      return MISSING;
    }
  }
}
