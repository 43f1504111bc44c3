package org.stowbench.study.run;

/**
 * What a worker tells its parent. It shares the worker's output with whatever a solver or a native
 * library prints, so each is one short write that starts with a token made for that worker. The
 * results themselves go through files.
 */
enum Signal {
  /** The worker has started, and waits for a run. */
  READY,
  /** The warm-up is over, and the run's clock starts. */
  SOLVING,
  /** The run is recorded. */
  DONE,
  /** The run is recorded, but has left the worker unfit for another. */
  SPENT,
  /** The folder cannot be read or written; the output says why. */
  BROKEN,
  /** The process has ended. The parent tells itself so. */
  GONE;

  String text(String token) {
    return token + name() + "\n";
  }
}
