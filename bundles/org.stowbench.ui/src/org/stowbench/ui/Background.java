package org.stowbench.ui;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Work that must not hold up the window. */
public final class Background {
  private Background() {}

  /** Runs the work in a job, and then one of the two consumers on the UI thread. */
  public static <T> void run(
      String name, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    Job.createSystem(
            name,
            monitor -> {
              try {
                T result = work.call();
                later(() -> done.accept(result));
              } catch (Exception | LinkageError | VirtualMachineError fault) {
                later(() -> failed.accept(fault));
              }
            })
        .schedule();
  }

  /** Runs the step on the UI thread, unless the workbench has closed. Any thread may call it. */
  public static void later(Runnable step) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(step);
    }
  }
}
