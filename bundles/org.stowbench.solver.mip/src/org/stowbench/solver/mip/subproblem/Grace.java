package org.stowbench.solver.mip.subproblem;

import java.util.concurrent.TimeUnit;
import org.stowbench.core.solve.Run;

/** Once a run is over, the rest of the plan is completed without a model, but not for long. */
public final class Grace {
  private static final long NANOS = TimeUnit.SECONDS.toNanos(2);

  private final Run run;
  private long wantedAt = System.nanoTime();

  public Grace(Run run) {
    this.run = run;
  }

  /** Ask it often. Without a time limit it is never over, so that results repeat. */
  public boolean isOver() {
    if (!run.isOver() || run.limits().time().isEmpty()) {
      wantedAt = System.nanoTime();
    }
    return System.nanoTime() - wantedAt > NANOS;
  }
}
