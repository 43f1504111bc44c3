package org.stowbench.solver.wfbf;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;

/** Weight First Best Fit, of Deplano, Lersteau and Nguyen (2019), section 4. */
public final class WeightFirstBestFit implements Solver {
  @Override
  public Optional<String> declines(Problem problem, Settings settings) {
    boolean freeShelves =
        problem.instance().bins().stream()
            .flatMap(bin -> problem.shelving(bin).stream())
            .anyMatch(shelving -> shelving.heights().isEmpty());
    return freeShelves
        ? Optional.of("it does not place shelves, so the rule shelves needs fixed heights")
        : Optional.empty();
  }

  @Override
  public void solve(Problem problem, Settings settings, Run run) {
    Lattice lattice = Lattice.of(problem);
    int step = step(lattice, settings);
    run.note("Grid step", problem.instance().units().lengthText(lattice.length(step)));
    boolean randomisable = BinOrder.isRandomisable(problem.instance());
    long repeats = randomisable ? settings.integer("repeats") : 1;
    // The run keeps the best objective that it is offered, so a choice by bins must wait to offer.
    boolean byBins = repeats > 1 && settings.text("keep").equals("fewest-bins");
    Random random = new Random(new SplittableRandom(run.limits().seed()).nextLong());
    List<PackedBin> fewest = List.of();
    for (long repeat = 1; repeat <= repeats; repeat++) {
      List<PackedBin> bins =
          new Pass(lattice, step, run)
              .fill(new BinOrder(problem.instance(), random), byBins ? progress -> {} : run::offer);
      boolean cutShort = run.shouldStop();
      if (fewest.isEmpty() || !cutShort && bins.size() < fewest.size()) {
        fewest = bins;
      }
      if (!byBins) {
        run.offer(bins);
      }
      if (cutShort) {
        break;
      }
      run.note("Passes", repeat + " of " + repeats);
    }
    run.offer(fewest);
  }

  /** The paper's β: the greatest common divisor of the items' sides along the floor, unless set. */
  private static int step(Lattice lattice, Settings settings) {
    if (settings.has("step")) {
      BigDecimal step = settings.decimal("step");
      if (step.signum() == 0 || step.remainder(lattice.length(1)).signum() != 0) {
        throw InputException.inField(
            "step",
            "wfbf: step is "
                + Decimals.exact(step)
                + ". Give a multiple of "
                + Decimals.exact(lattice.length(1))
                + ", the precision of the instance's lengths.");
      }
      return lattice.steps(step);
    }
    Problem problem = lattice.problem();
    IntStream grids =
        problem.instance().bins().stream()
            .flatMap(bin -> problem.hints(bin, Hint.Grid.class).stream())
            .mapToInt(grid -> lattice.steps(grid.step()));
    IntStream sides =
        IntStream.range(0, problem.instance().items().size())
            .boxed()
            .flatMap(item -> lattice.shapes(item).stream())
            .flatMapToInt(shape -> IntStream.of(shape.length(), shape.width()));
    return IntStream.concat(grids, sides)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger::gcd)
        .orElse(BigInteger.ONE)
        .intValue();
  }
}
