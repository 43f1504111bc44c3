package org.stowbench.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Work that must not hold up the window. */
public final class Background {
  /** A wait that nobody notices, and for which a dialog would only flash. */
  private static final long MOMENT_MILLIS = 200;

  private Background() {}

  /** Runs the work in a job, and then one of the two consumers on the UI thread. */
  public static <T> void run(
      String name, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    start(name, work)
        .whenComplete(
            (result, fault) ->
                later(fault == null ? () -> done.accept(result) : () -> failed.accept(fault)));
  }

  /** The same, but neither consumer is called once the owner is disposed. */
  public static <T> void run(
      Widget owner, String name, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    run(name, work, whileAlive(owner, done), whileAlive(owner, failed));
  }

  private static <T> Consumer<T> whileAlive(Widget owner, Consumer<T> consumer) {
    return value -> {
      if (!owner.isDisposed()) {
        consumer.accept(value);
      }
    };
  }

  /**
   * Runs the work in a job, and returns its result; if it fails, the user is told and there is
   * none. Meanwhile the window is painted and runs go on, but it takes no input, so the user can
   * neither close what is being worked on nor quit.
   */
  public static <T> Optional<T> await(String name, String failureTitle, Callable<T> work) {
    CompletableFuture<T> outcome = start(name, work);
    CompletableFuture<Boolean> ended = outcome.handle((result, fault) -> true);
    try {
      if (!ended.copy().completeOnTimeout(false, MOMENT_MILLIS, TimeUnit.MILLISECONDS).join()) {
        new ProgressMonitorDialog(Dialogs.shell())
            .run(
                true,
                false,
                monitor -> {
                  monitor.beginTask(Dialogs.literal(name), IProgressMonitor.UNKNOWN);
                  ended.join();
                });
      }
      return Optional.ofNullable(outcome.get());
    } catch (ExecutionException | InvocationTargetException | InterruptedException fault) {
      Dialogs.error(failureTitle, Objects.requireNonNullElse(fault.getCause(), fault));
      return Optional.empty();
    }
  }

  private static <T> CompletableFuture<T> start(String name, Callable<T> work) {
    CompletableFuture<T> outcome = new CompletableFuture<>();
    Job.createSystem(
            name,
            monitor -> {
              try {
                outcome.complete(work.call());
              } catch (Exception | LinkageError | AssertionError | VirtualMachineError fault) {
                outcome.completeExceptionally(fault);
              }
            })
        .schedule();
    return outcome;
  }

  /** Runs the step on the UI thread, unless the workbench has closed. Any thread may call it. */
  public static void later(Runnable step) {
    try {
      PlatformUI.getWorkbench().getDisplay().asyncExec(step);
    } catch (SWTException refused) {
      // Asking first would not do: the display may be disposed between the question and the call.
      if (refused.code != SWT.ERROR_DEVICE_DISPOSED) {
        throw refused;
      }
    }
  }

  /**
   * Runs the step on the UI thread after a while, unless its owner is disposed by then. It takes
   * its turn among the results of jobs: SWT serves timers first, so on a busy machine a step that
   * repeats would otherwise keep every result waiting.
   */
  public static void after(int millis, Widget owner, Runnable step) {
    Runnable turn =
        () -> {
          if (!owner.isDisposed()) {
            step.run();
          }
        };
    if (!owner.isDisposed()) {
      owner.getDisplay().timerExec(millis, () -> later(turn));
    }
  }
}
