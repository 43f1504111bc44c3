package org.stowbench.solver.auto;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.stowbench.core.model.Plan;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;
import org.stowbench.core.verify.Verdict;
import org.stowbench.core.verify.Verifier;

/** The parts of a beam search, on a container of few or many types of box. */
@NonNullByDefault({}) // JMH sets the fields after the constructor.
public class OneBinBenchmark extends HotPath {
  private static final long WORK_FOR_A_PLAN = 1000;

  @Param({"3", "15"})
  public int br;

  @Param({"none", "bearing"})
  public String rules;

  private Rig rig;
  private Supply supply;
  private Stowage empty;
  private Stowage full;
  private Stowage replay;
  private Plan plan;

  @Setup
  public void prepare() {
    rig = Rig.container(br, rules);
    supply = Supply.of(rig.blocks(), rig.cargo.counts());
    empty = rig.emptyBin();
    full = rig.complete(empty, supply);
    replay = empty.copy();
    plan =
        new Solving(rig.problem, "auto", Map.of(), Limits.ofWork(WORK_FOR_A_PLAN))
            .run(Progress.NONE)
            .plan();
  }

  /** Makes the blocks and their table. */
  @Benchmark
  public Object makeBlocks() {
    return rig.blocks();
  }

  /** Fills the empty bin greedily, as the beam does to rate a move. */
  @Benchmark
  public Object completeGreedily() {
    return rig.complete(empty, supply);
  }

  /** Places a whole load's blocks again without choosing them, which leaves the cutting. */
  @Benchmark
  public int cutSpaces() {
    replay.copyFrom(empty);
    for (int step = 0; step < full.steps(); step++) {
      replay.repeat(full, step, rig.hand.scratch);
    }
    return replay.spaces.count();
  }

  @Benchmark
  public Verdict verifyPlan() {
    return new Verifier(rig.problem).verify(plan);
  }
}
