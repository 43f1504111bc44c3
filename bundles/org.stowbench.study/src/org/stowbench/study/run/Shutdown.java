package org.stowbench.study.run;

/**
 * Ctrl+C, or a queue that ends a job, signals a whole family of processes, and a child may die
 * first. That is no fault of the solver's, so the run must stay unrecorded and be done again.
 */
final class Shutdown {
  private static final long NOTICE_MILLIS = 300;

  private Shutdown() {}

  /** Returns only if this process is not about to end. */
  static void awaitIfComing() throws InterruptedException {
    Thread.sleep(NOTICE_MILLIS);
    try {
      // The JVM has no query for this, but it refuses to touch its hooks once it is ending.
      Runtime.getRuntime().removeShutdownHook(new Thread());
    } catch (IllegalStateException ending) {
      Thread.currentThread().join();
    }
  }
}
