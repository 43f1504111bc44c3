package org.stowbench.product.tests;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;

/** Waits for other processes, for long enough on a busy machine. */
final class Patience {
  private static final Duration LONGEST = Duration.ofMinutes(3);

  /** Something that becomes true. */
  @FunctionalInterface
  interface Condition {
    boolean holds() throws IOException, InterruptedException;
  }

  private Patience() {}

  static void await(String what, Condition condition) throws IOException, InterruptedException {
    Instant end = Instant.now().plus(LONGEST);
    while (!condition.holds()) {
      if (Instant.now().isAfter(end)) {
        throw new AssertionError("Waited in vain for " + what);
      }
      Thread.sleep(50);
    }
  }
}
