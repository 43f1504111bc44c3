package org.stowbench.ui;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;

/**
 * Background work of which only the newest request counts, as when a figure follows typing. Work
 * that is overtaken before it starts is skipped, and nothing is delivered to a disposed widget.
 */
public final class Latest {
  /** Lets a burst of requests pass, so that only its last is worked on. */
  private static final int PAUSE_MILLIS = 15;

  private final Widget owner;
  private long newest;

  public Latest(Widget owner) {
    this.owner = owner;
  }

  public <T> void run(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    long ticket = ++newest;
    Runnable start =
        () ->
            Background.run(
                "Updating",
                work,
                result -> ifNewest(ticket, () -> done.accept(result)),
                fault -> ifNewest(ticket, () -> failed.accept(fault)));
    Background.after(PAUSE_MILLIS, owner, () -> ifNewest(ticket, start));
  }

  /** Drops whatever is under way. */
  public void cancel() {
    newest++;
  }

  private void ifNewest(long ticket, Runnable step) {
    if (ticket == newest && !owner.isDisposed()) {
      step.run();
    }
  }
}
