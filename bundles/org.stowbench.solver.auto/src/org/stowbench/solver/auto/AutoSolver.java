package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;

/**
 * The default solver. It makes a greedy plan at once, and then lets its methods take turns at
 * improving the best packing, each by its share of the work.
 */
public final class AutoSolver implements Solver {
  /**
   * Once the objective is proved best, the preferences among equal plans get this much work for
   * each box since the last gain, and {@link #MOST_TIDYING} in all.
   */
  private static final long TIDYING_PER_BOX = 1000;

  private static final long MOST_TIDYING = 400_000;

  @Override
  public boolean packsAroundKept() {
    return true;
  }

  @Override
  public void solve(Problem problem, Settings settings, Run run) {
    Cargo cargo = new Cargo(problem);
    if (cargo.holds.isEmpty() || cargo.kinds.isEmpty()) {
      return;
    }
    try (Crew crew = new Crew(cargo, run)) {
      Champion champion = new Champion(cargo, run, crew);
      Prices prices = new Prices(cargo);
      boolean isOneBin =
          cargo.holds.size() == 1
              && (cargo.holds.get(0).stock == 1 || cargo.objective == Objective.MIN_HEIGHT);
      Packing none = champion.best();
      champion.challenge(
          new Packing(
              cargo,
              new Sequence(cargo, crew, prices, 1, Style::fromOrigin)
                  .pack(none.left(), none.stock())));
      crew.firstPlanIsMade();

      SplittableRandom random = new SplittableRandom(run.limits().seed());
      List<Method> methods = new ArrayList<>();
      if (isOneBin) {
        methods.add(new OneBin(cargo, crew, champion));
      } else {
        methods.add(new Rounds(cargo, crew, champion, prices, random.split()));
        methods.add(new Repacking(cargo, crew, champion, prices, random.split()));
      }
      methods.add(new RuinAndRecreate(cargo, crew, champion, run, random.split()));
      methods.add(new Lowering(cargo, crew, champion, random.split()));
      improve(
          methods, crew, champion, () -> isDone(settings.text("tidy"), cargo, crew, champion, run));
      champion.handIn();
    }
  }

  private static void improve(
      List<Method> methods, Crew crew, Champion champion, BooleanSupplier isDone) {
    double[] debts = new double[methods.size()];
    while (!isDone.getAsBoolean() && !crew.isOver()) {
      double[] shares = methods.stream().mapToDouble(Method::share).toArray();
      OptionalInt next =
          IntStream.range(0, shares.length)
              .filter(method -> shares[method] > 0)
              .reduce((one, other) -> debts[other] < debts[one] ? other : one);
      if (next.isEmpty()) {
        return;
      }
      int chosen = next.getAsInt();
      // A method that has been idle does not get to catch up.
      Arrays.setAll(debts, method -> Math.max(debts[method], debts[chosen]));
      long before = crew.work();
      methods.get(chosen).advance();
      crew.lead().spend(1);
      crew.settle();
      debts[chosen] += (crew.work() - before) / shares[chosen];
      champion.handInIfDue();
    }
  }

  private static boolean isDone(String tidy, Cargo cargo, Crew crew, Champion champion, Run run) {
    if (!run.isProved()) {
      return false;
    }
    if (tidy.equals("none") || cargo.objective == Objective.MIN_HEIGHT) {
      return true;
    }
    if (tidy.equals("full")) {
      return false;
    }
    crew.allowOnly(MOST_TIDYING);
    return champion.workWithoutGain() > TIDYING_PER_BOX * champion.best().copies();
  }
}
