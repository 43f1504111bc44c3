package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.stowbench.core.model.Objective;
import org.stowbench.core.solve.Run;

/**
 * Chooses among {@link Patterns} so that every copy is covered at the least cost. A linear program
 * prices the kinds, and dives round its solution to whole bins. Where kinds have many copies, beams
 * look for loads that are good at those prices. Where a bin holds very few boxes, {@link Ejection}
 * does.
 */
final class Covering implements Method {
  private static final int MOST_KINDS = 300;
  private static final int LEAST_COPIES_PER_KIND = 3;
  private static final int FEW_BOXES_PER_BIN = 5;

  /** The beams widen by this factor when they have found nothing that lowers the program's cost. */
  private static final double GROWTH = 1.05;

  /** How much prices are shaken then, and how much chance there is in rounding. */
  private static final double SHAKE = 0.1;

  private static final double CHANCE = 0.5;

  /** What a full bin of copies without a price gains, so that they still fill the gaps. */
  private static final double FILLING = 0.01;

  private final Cargo cargo;
  private final Crew crew;
  private final Champion champion;
  private final Run run;
  private final Patterns patterns;
  private final SplittableRandom random;
  private final Packing none;
  private double width = 2;
  private boolean hasGained = true;

  Covering(
      Cargo cargo,
      Crew crew,
      Champion champion,
      Run run,
      Patterns patterns,
      SplittableRandom random) {
    this.cargo = cargo;
    this.crew = crew;
    this.champion = champion;
    this.run = run;
    this.random = random;
    this.patterns = patterns;
    none = new Packing(cargo, List.of());
  }

  static boolean takes(Cargo cargo) {
    return cargo.objective == Objective.MIN_COST
        && cargo.problem.kept().isEmpty()
        && cargo.kinds.size() <= MOST_KINDS;
  }

  private boolean hasManyCopies() {
    return cargo.copies() >= LEAST_COPIES_PER_KIND * cargo.kinds.size();
  }

  /** The more often a load could be repeated, the more the method has to offer. */
  @Override
  public double share() {
    Packing best = champion.best();
    int bins = best.loadings.size();
    if (!best.isComplete() || bins <= 2 || run.isProved()) {
      return 0;
    }
    if (hasManyCopies()) {
      return Math.min(20, 4.0 * bins / cargo.kinds.size());
    }
    return Ejection.takes(cargo) && best.copies() <= FEW_BOXES_PER_BIN * bins ? 30 : 0;
  }

  @Override
  public void advance() {
    champion.best().loadings.forEach(patterns::add);
    long before = crew.work();
    Patterns.Program program = patterns.program(crew);
    if (!program.solve(none.left(), none.stock())) {
      return;
    }
    double[] prices = program.prices();
    double least = program.cost();
    patterns.reprice(prices);
    crew.settle();
    long solving = crew.work() - before;
    if (hasManyCopies()) {
      price(prices);
    }
    long end = crew.work() + crew.work() - before + 2 * solving;
    while (couldWin(least) && crew.work() < end && !crew.isOver()) {
      dive(program);
      crew.settle();
    }
  }

  /** Whether bins that cost this much in fractions could be rounded to beat the champion. */
  private boolean couldWin(double cost) {
    double step = cargo.holds.size() == 1 ? 0.999 * cargo.holds.get(0).cost : 0;
    return cost + step < champion.best().cost() * (1 - 1e-9);
  }

  private void price(double[] prices) {
    ToDoubleFunction<Kind> price = kind -> prices[kind.index()];
    ToDoubleFunction<Kind> shaken = Prices.shaken(price, hasGained ? 0 : SHAKE, random);
    hasGained = false;
    for (Hold hold : cargo.holds) {
      if (crew.isOver()) {
        break;
      }
      double filling = (FILLING * hold.cost + Double.MIN_NORMAL) / hold.volume();
      new Filler(
              crew, hold, kind -> shaken.applyAsDouble(kind) + filling * kind.volume(), (int) width)
          .start(
              Style.fromCorners(hold).varied(random),
              cargo.counts(),
              loading ->
                  hasGained |=
                      patterns.add(loading) && loading.stowage.sum(0, price) > hold.cost * 1.0001)
          .widenTo((int) width);
    }
    width = Math.min(Beam.WIDEST, hasGained ? width : width * GROWTH);
    crew.settle();
  }

  /** Takes loads from the program's solution for as long as that could win, and packs the rest. */
  private void dive(Patterns.Program program) {
    int[] left = none.left();
    int[] stock = none.stock();
    List<Loading> taken = new ArrayList<>();
    double cost = 0;
    int before = -1;
    while (taken.size() > before && program.solve(left, stock) && couldWin(cost + program.cost())) {
      before = taken.size();
      for (Loading chosen : round(program.solution(), taken.isEmpty())) {
        if (crew.isOver()) {
          return;
        }
        Optional<Loading> loading = chosen.within(left, crew.lead());
        if (loading.isPresent() && stock[chosen.hold.index] > 0) {
          taken.add(loading.get());
          loading.get().stowage.addCopies(left, -1);
          stock[chosen.hold.index]--;
          cost += chosen.hold.cost;
        }
      }
    }
    // The last load spoilt the chance, or the patterns have run out: the rest gets new ones.
    for (int undo = Math.min(taken.size(), random.nextInt(3));
        undo > 0 && Arrays.stream(left).anyMatch(copies -> copies > 0);
        undo--) {
      Loading last = taken.remove(taken.size() - 1);
      last.stowage.addCopies(left, 1);
      stock[last.hold.index]++;
    }
    List<Loading> rest =
        new Sequence(
                cargo,
                crew,
                Prices.shaken(Kind::volume, SHAKE, random),
                (int) Math.sqrt(width),
                Style::fromCorners)
            .pack(left, stock);
    rest.forEach(patterns::add);
    taken.addAll(rest);
    crew.lead().spend(taken.size());
    champion.challenge(new Packing(cargo, taken));
  }

  /**
   * The solution's whole loads, at first with one of each held back by chance; or else one load.
   */
  private List<Loading> round(Map<Loading, Double> solution, boolean isFirst) {
    List<Loading> chosen = new ArrayList<>();
    Optional<Loading> likeliest = Optional.empty();
    double most = 0;
    for (Map.Entry<Loading, Double> used : solution.entrySet()) {
      int whole = (int) (used.getValue() + 1e-6) - (isFirst ? random.nextInt(2) : 0);
      chosen.addAll(Collections.nCopies(Math.max(0, whole), used.getKey()));
      double merit = used.getValue() + CHANCE * random.nextDouble();
      if (merit > most) {
        most = merit;
        likeliest = Optional.of(used.getKey());
      }
    }
    return chosen.isEmpty() ? likeliest.stream().toList() : chosen;
  }
}
