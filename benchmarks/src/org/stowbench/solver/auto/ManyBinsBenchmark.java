package org.stowbench.solver.auto;

import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.stowbench.core.model.Value;

/** Ruin and recreate, on 100 boxes of a Martello class with few or many boxes to a bin. */
@NonNullByDefault({}) // JMH sets the fields after the constructor.
public class ManyBinsBenchmark extends HotPath {
  private static final long PATIENCE = 200_000;

  @Param({"1", "7"})
  public int mpv;

  private Hand hand;
  private Chain chain;

  /** Takes bins away until that gets hard, which is where a search spends its time. */
  @Setup
  public void prepare() {
    Rig rig = new Rig("mpv", Map.of("class", Value.of(mpv), "n", Value.of(100)));
    hand = rig.hand;
    Optional<Packing> found = Optional.of(rig.greedyPacking());
    while (found.isPresent()) {
      Packing best = found.get();
      chain = new Chain(best, Goal.cheaperThan(best), new SplittableRandom(1), hand);
      found = chain.run(hand, PATIENCE, () -> false);
    }
  }

  /** One step, since any step uses up a unit of work. */
  @Benchmark
  public Object ruinAndRecreate() {
    return chain.run(hand, 1, () -> false);
  }
}
