package org.stowbench.solver.auto;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** Packs the emptiest bin and one or two others again, to move its boxes into them. */
final class Repacking implements Method {
  private static final int TRIES_PER_WIDTH = 8;

  private final Cargo cargo;
  private final Crew crew;
  private final Champion champion;
  private final Prices prices;
  private final SplittableRandom random;
  private double width = 2;

  Repacking(Cargo cargo, Crew crew, Champion champion, Prices prices, SplittableRandom random) {
    this.cargo = cargo;
    this.crew = crew;
    this.champion = champion;
    this.prices = prices;
    this.random = random;
  }

  @Override
  public double share() {
    return champion.best().loadings.size() > 2 ? 1 : 0;
  }

  @Override
  public void advance() {
    Packing best = champion.best();
    int count = best.loadings.size();
    Set<Integer> places = new TreeSet<>(List.of(count - 1));
    for (int more = random.nextInt(1, 3); more > 0; more--) {
      places.add(Math.max(random.nextInt(count - 1), random.nextInt(count - 1)));
    }
    Packing rest = best.replacing(places, List.of());
    List<Loading> again =
        new Sequence(
                cargo, crew, Prices.shaken(prices, 0.1, random), (int) width, Style::fromCorners)
            .pack(rest.left(), rest.stock());
    crew.lead().spend(count);
    if (!champion.challenge(best.replacing(places, again))) {
      width = Math.min(Beam.WIDEST, width + 1.0 / TRIES_PER_WIDTH);
    }
  }
}
