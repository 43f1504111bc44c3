package org.stowbench.ui.plan.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.formats.InstanceJson;
import org.stowbench.ui.Background;
import org.stowbench.ui.editor.FileStamp;
import org.stowbench.ui.plan.document.PlanDocument;

/** Looks now and then whether the instance's file still holds the instance of the plan. */
final class InstanceWatch {
  private static final int INTERVAL_MILLIS = 1000;

  private final Control owner;
  private final Supplier<PlanDocument> document;
  private final Runnable listener;

  private Optional<Sighting> last = Optional.empty();

  enum State {
    SAME,
    CHANGED,
    MISSING
  }

  /** The stamp spares reading the file again. */
  private record Sighting(Path file, Instance instance, FileStamp stamp, State state) {
    boolean isOf(PlanDocument.Checked checked) {
      return instance == checked.instance() && checked.instanceFile().equals(Optional.of(file));
    }
  }

  InstanceWatch(Control owner, Supplier<PlanDocument> document, Runnable listener) {
    this.owner = owner;
    this.document = document;
    this.listener = listener;
    Background.after(0, owner, this::look);
  }

  State state() {
    return document.get() instanceof PlanDocument.Checked checked
        ? last.filter(seen -> seen.isOf(checked)).map(Sighting::state).orElse(State.SAME)
        : State.SAME;
  }

  private void look() {

    if (!(document.get() instanceof PlanDocument.Checked checked)
        || checked.instanceFile().isEmpty()) {
      schedule();
      return;
    }
    Optional<Sighting> known = last.filter(seen -> seen.isOf(checked));
    Background.run(
        owner,
        "Watching an instance",
        () -> sight(checked.instanceFile().orElseThrow(), checked.instance(), known),
        now -> {
          State before = state();
          last = Optional.of(now);
          schedule();
          if (state() != before) {
            listener.run();
          }
        },
        fault -> schedule());
  }

  private void schedule() {
    Background.after(INTERVAL_MILLIS, owner, this::look);
  }

  private static Sighting sight(Path file, Instance instance, Optional<Sighting> known) {
    FileStamp stamp = FileStamp.of(file);
    if (stamp.equals(FileStamp.MISSING)) {
      return new Sighting(file, instance, stamp, State.MISSING);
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
