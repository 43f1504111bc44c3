package org.stowbench.ui.plan.picture;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Runs drawing off the UI thread. Jobs would flash in the progress display at every frame. */
public final class Threads {
  private Threads() {}

  public static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Does the work, and runs what it returns on the UI thread unless the control is gone by then.
   */
  public static void run(Executor executor, Control control, Supplier<Runnable> work) {
    Display display = control.getDisplay();
    CompletableFuture.supplyAsync(work, executor)
        .thenAcceptAsync(
            then -> {
              if (!control.isDisposed()) {
                then.run();
              }
            },
            // Not the display itself, which would run a result that is already there inside this
            // call.
            display::asyncExec)
        .exceptionally(
            fault -> {
              if (!display.isDisposed()) {
                ILog.of(Threads.class).error("A plan could not be drawn", fault);
              }
              return null;
            });
  }
}
