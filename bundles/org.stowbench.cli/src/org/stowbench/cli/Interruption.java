package org.stowbench.cli;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/**
 * Lets Ctrl-C end a command's work early rather than kill it. Java begins to shut down on that
 * signal, so a shutdown hook holds the process until the command has its exit status.
 */
final class Interruption {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private Interruption() {}

  /** Runs the work and gives its status. On Ctrl-C, {@code stop} is called and the work awaited. */
  static int during(Runnable stop, IntSupplier work) {
    CompletableFuture<Integer> status = new CompletableFuture<>();
    Runtime runtime = Runtime.getRuntime();
    Thread hook =
        new Thread(
            () -> {
              stop.run();
              runtime.halt(
                  status
                      .completeOnTimeout(ExitStatus.FAULT, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                      .join());
            },
            "Ctrl-C");
    runtime.addShutdownHook(hook);
    try {
      int result = work.getAsInt();
      status.complete(result);
      return result;
    } finally {
      status.complete(ExitStatus.FAULT);
      try {
        runtime.removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running, and is about to end the process with the status.
      }
    }
  }
}
