package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stowbench.core.model.Objective;
import org.stowbench.core.solve.Run;

/**
 * The search on one problem. It makes a greedy plan at once, and then lets its methods take turns
 * at improving the best packing, each by its share of the work.
 */
final class Search {
  /** Brief tidying ends after this much work without a gain for each box and each pair of boxes. */
  private static final long TIDYING_PER_BOX = 150;

  private static final long TIDYING_PER_PAIR = 10;

  /** It also ends after this much work in all, which takes about a second. */
  private static final long MOST_TIDYING = 200_000;

  private final Cargo cargo;
  private final Crew crew;
  private final Run run;
  private final Tidying tidying;
  private final Champion champion;
  private final List<Method> methods = new ArrayList<>();

  /** Each method's work so far, divided by its share. */
  private final double[] debts;

  /** How long to go on for the preferences among equal plans, once the objective is proved best. */
  enum Tidying {
    NONE,
    BRIEF,
    FULL
  }

  /** Makes the first plan, and hands it in. */
  Search(Cargo cargo, Crew crew, Run run, Tidying tidying) {
    this.cargo = cargo;
    this.crew = crew;
    this.run = run;
    this.tidying = tidying;
    champion = new Champion(cargo, run, crew);
    if (!cargo.holds.isEmpty() && !cargo.kinds.isEmpty()) {
      Prices prices = new Prices(cargo);
      Packing none = champion.best();
      champion.challenge(
          new Packing(
              cargo,
              new Sequence(cargo, crew, prices, 1, Style::fromOrigin)
                  .pack(none.left(), none.stock())));
      champion.handIn();
      addMethods(prices, new SplittableRandom(run.limits().seed()));
    }
    crew.firstPlanIsMade();
    debts = new double[methods.size()];
  }

  private void addMethods(Prices prices, SplittableRandom random) {
    if (cargo.holds.size() == 1
        && (cargo.holds.get(0).stock == 1 || cargo.objective == Objective.MIN_HEIGHT)) {
      methods.add(new OneBin(cargo, crew, champion, random.split()));
    } else {
      methods.add(new Rounds(cargo, crew, champion, prices, random.split()));
      methods.add(new Repacking(cargo, crew, champion, prices, random.split()));
    }
    Patterns patterns = new Patterns(cargo);
    List<Pursuit.Tactic> tactics = new ArrayList<>(List.of(Chain.TACTIC));
    if (Ejection.takes(cargo)) {
      tactics.add(Ejection.tactic(patterns));
    }
    tactics.forEach(
        tactic -> methods.add(new Pursuit(cargo, crew, champion, run, random.split(), tactic)));
    if (Covering.takes(cargo)) {
      methods.add(new Covering(cargo, crew, champion, run, patterns, random.split()));
    }
    if (Exhaustion.takes(cargo)) {
      methods.add(new Exhaustion(cargo, crew, champion, run));
    }
    methods.add(new Lowering(cargo, crew, champion, run, random.split()));
  }

  /**
   * Searches for about this much work, and hands in the best. Says whether more work could help.
   */
  boolean improve(long work) {
    long start = crew.work();
    boolean goesOn = true;
    while (goesOn && crew.work() - start < work) {
      goesOn = !isDone() && !crew.isOver() && takeTurn();
      champion.handInIfDue();
    }
    champion.handIn();
    return goesOn;
  }

  private boolean takeTurn() {
    double[] shares = methods.stream().mapToDouble(Method::share).toArray();
    OptionalInt next =
        IntStream.range(0, shares.length)
            .filter(method -> shares[method] > 0)
            .reduce((one, other) -> debts[other] < debts[one] ? other : one);
    next.ifPresent(
        chosen -> {
          // A method that has been idle does not get to catch up.
          Arrays.setAll(debts, method -> Math.max(debts[method], debts[chosen]));
          long before = crew.work();
          methods.get(chosen).advance();
          crew.lead().spend(1);
          crew.settle();
          debts[chosen] += (crew.work() - before) / shares[chosen];
        });
    return next.isPresent();
  }

  private boolean isDone() {
    if (!run.isProved()) {
      return false;
    }
    if (tidying == Tidying.NONE || cargo.objective == Objective.MIN_HEIGHT) {
      return true;
    }
    if (tidying == Tidying.FULL) {
      return false;
    }
    crew.allowOnly(MOST_TIDYING);
    long boxes = champion.best().copies();
    return champion.workWithoutGain() > (TIDYING_PER_BOX + TIDYING_PER_PAIR * boxes) * boxes;
  }
}
