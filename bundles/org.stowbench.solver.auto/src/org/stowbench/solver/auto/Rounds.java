package org.stowbench.solver.auto;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Packs everything again and again, with corrected {@link Prices} and ever wider beams. */
final class Rounds implements Method {
  /** A round takes at most this share of the work that is left. */
  private static final double MOST_OF_THE_REST = 0.5;

  private final Cargo cargo;
  private final Crew crew;
  private final Champion champion;
  private final Prices prices;
  private final SplittableRandom random;
  private int width = 1;
  private long lastWork;
  private long spent;

  Rounds(Cargo cargo, Crew crew, Champion champion, Prices prices, SplittableRandom random) {
    this.cargo = cargo;
    this.crew = crew;
    this.champion = champion;
    this.prices = prices;
    this.random = random;
  }

  @Override
  public double share() {
    return lastWork * (width == 1 ? 4 : 1) > crew.workLeft() ? 0 : 1;
  }

  @Override
  public void advance() {
    long before = crew.work();
    Packing none = new Packing(cargo, List.of());
    ToDoubleFunction<Kind> gain =
        cargo.objective.placesAll() || spent == 0 ? prices : Prices.shaken(prices, 0.1, random);
    Packing packing =
        new Packing(
            cargo,
            new Sequence(cargo, crew, gain, width, Style::fromCorners)
                .pack(none.left(), none.stock()));
    champion.challenge(packing);
    prices.learnFrom(packing, random);
    lastWork = Math.max(1, crew.work() - before);
    spent += lastWork;
    double budget = Math.min(MOST_OF_THE_REST * crew.workLeft(), Math.max(spent, 2.0 * lastWork));
    int wider =
        (int)
            Math.max(
                1,
                Math.min(
                    Beam.WIDEST,
                    Math.max(width == 1 ? 2 : 1, width * Math.sqrt(budget / lastWork))));
    lastWork = (long) (lastWork * Math.pow((double) wider / width, 2));
    width = wider;
  }
}
