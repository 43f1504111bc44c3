package org.stowbench.ui.tests;

import java.util.List;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;

/** The class inside a {@link OneBoxJar}. It puts the first item into the first bin. */
public final class OneBoxSolver implements Solver {
  @Override
  public void solve(Problem problem, Settings settings, Run run) {
    Instance instance = problem.instance();
    Placement corner = new Placement(instance.items().get(0).id(), Vector.ZERO, Pose.UNTURNED);
    run.offer(List.of(new PackedBin(instance.bins().get(0).id(), List.of(), List.of(corner))));
  }
}
