package org.stowbench.ui.tests;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;

/** A plug-in's solver that fails in the way that the instance's name says. */
public final class FaultySolver implements Solver {
  /**
   * The solver hangs while this system property is set. Its jar shares nothing else with a test.
   */
  static final String HANGING = "stowbench.tests.hanging";

  @Override
  public void solve(Problem problem, Settings settings, Run run) {
    Instance instance = problem.instance();
    Placement corner = new Placement(instance.items().get(0).id(), Vector.ZERO, Pose.UNTURNED);
    switch (instance.name()) {
      case "throws" -> throw new IllegalStateException("out of ideas");
      case "overlaps" ->
          run.offer(
              List.of(
                  new PackedBin(instance.bins().get(0).id(), List.of(), List.of(corner, corner))));
      default -> {
        while (Boolean.getBoolean(HANGING)) {
          Thread.interrupted();
          LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
      }
    }
  }
}
