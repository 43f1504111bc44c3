package org.stowbench.ui.plan.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.formats.InstanceJson;
import org.stowbench.ui.plan.document.PlanDocument;
import org.stowbench.ui.plan.picture.Threads;

/** Looks now and then whether the instance's file still holds the instance of the plan. */
final class InstanceWatch {
  private static final int INTERVAL_MILLIS = 1000;

  private final Control owner;
  private final Supplier<PlanDocument> document;
  private final Runnable listener;
  private final ExecutorService reader =
      Executors.newSingleThreadExecutor(task -> Threads.daemon(task, "Instance watch"));
  private Optional<Sighting> last = Optional.empty();

  enum State {
    SAME,
    CHANGED,
    MISSING
  }

  /** {@code stamp} is the file's time and size, which spare reading it again. */
  private record Sighting(Path file, Instance instance, String stamp, State state) {
    boolean isOf(PlanDocument.Checked checked) {
      return instance == checked.instance() && checked.instanceFile().equals(Optional.of(file));
    }
  }

  InstanceWatch(Control owner, Supplier<PlanDocument> document, Runnable listener) {
    this.owner = owner;
    this.document = document;
    this.listener = listener;
    owner.addListener(SWT.Dispose, event -> reader.shutdownNow());
    owner.getDisplay().asyncExec(this::look);
  }

  State state() {
    return document.get() instanceof PlanDocument.Checked checked
        ? last.filter(seen -> seen.isOf(checked)).map(Sighting::state).orElse(State.SAME)
        : State.SAME;
  }

  private void look() {
    if (owner.isDisposed()) {
      return;
    }
    if (!(document.get() instanceof PlanDocument.Checked checked)
        || checked.instanceFile().isEmpty()) {
      owner.getDisplay().timerExec(INTERVAL_MILLIS, this::look);
      return;
    }
    Optional<Sighting> known = last.filter(seen -> seen.isOf(checked));
    Threads.run(
        reader,
        owner,
        () -> {
          Sighting now = sight(checked.instanceFile().orElseThrow(), checked.instance(), known);
          return () -> {
            State before = state();
            last = Optional.of(now);
            if (state() != before) {
              listener.run();
            }
            owner.getDisplay().timerExec(INTERVAL_MILLIS, this::look);
          };
        });
  }

  private static Sighting sight(Path file, Instance instance, Optional<Sighting> known) {
    String stamp;
    try {
      stamp = Files.getLastModifiedTime(file) + " " + Files.size(file);
    } catch (IOException gone) {
      return new Sighting(file, instance, "", State.MISSING);
    }
    return known
        .filter(seen -> seen.stamp().equals(stamp))
        .orElseGet(() -> new Sighting(file, instance, stamp, compare(file, instance)));
  }

  private static State compare(Path file, Instance instance) {
    try {
      String found = InstanceJson.fingerprint(InstanceJson.read(file));
      return found.equals(InstanceJson.fingerprint(instance)) ? State.SAME : State.CHANGED;
    } catch (InputException unreadable) {
      return State.CHANGED;
    }
  }
}
