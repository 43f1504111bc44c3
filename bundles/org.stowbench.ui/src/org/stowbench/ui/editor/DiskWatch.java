package org.stowbench.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.stowbench.ui.Background;

/** Notices when another program changes or removes a file. Polling works on shared drives too. */
final class DiskWatch {
  private static final int PERIOD_MILLIS = 1000;

  private final Control owner;
  private final Supplier<Optional<Path>> file;
  private final Consumer<FileStamp> changed;
  private FileStamp accepted = FileStamp.MISSING;
  private FileStamp reported = FileStamp.MISSING;

  /** Counts the editor's own reads and writes. A look that overlaps one tells nothing. */
  private long turn;

  private boolean paused;

  DiskWatch(Control owner, Supplier<Optional<Path>> file, Consumer<FileStamp> changed) {
    this.owner = owner;
    this.file = file;
    this.changed = changed;
    schedule();
  }

  /** Looks away while the editor itself reads or writes the file. */
  void pause() {
    paused = true;
  }

  void resume() {
    paused = false;
    turn++;
  }

  /** Takes this state of the file for the one that the editor knows, and goes on watching. */
  void accept(FileStamp stamp) {
    accepted = stamp;
    reported = stamp;
    resume();
  }

  /** Whether writing over this state would destroy what another program has put there. */
  boolean isForeign(FileStamp stamp) {
    return !stamp.equals(accepted) && !stamp.equals(FileStamp.MISSING);
  }

  private void schedule() {
    Background.after(PERIOD_MILLIS, owner, this::look);
  }

  private void look() {
    Optional<Path> watched = file.get();
    long asked = turn;
    Background.run(
        owner,
        "Watching files",
        () -> watched.map(FileStamp::of).orElse(FileStamp.MISSING),
        now -> {
          schedule();
          if (!paused && asked == turn && !now.equals(reported)) {
            reported = now;
            changed.accept(now);
          }
        },
        fault -> schedule());
  }
}
