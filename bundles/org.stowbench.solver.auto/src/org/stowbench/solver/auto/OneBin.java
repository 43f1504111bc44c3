package org.stowbench.solver.auto;

import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where there is only one bin: beam searches of ever greater width. When a wide one has stopped
 * gaining and much work is left, the search starts again in another {@link Style}.
 */
final class OneBin implements Method {
  private static final double GROWTH = Math.sqrt(2);

  /**
   * More blocks make a better search but a slower one, so the table grows with the work at hand.
   */
  private static final int WORK_PER_TABLE_WIDTH = 25_000;

  private static final int LEAST_WIDTH_TO_RESTART = 45;
  private static final int PASSES_WITHOUT_GAIN = 2;

  /** A restart needs this many times the work of the last pass to be left. */
  private static final int PASSES_TO_RESTART = 8;

  private final Cargo cargo;
  private final Crew crew;
  private final Champion champion;
  private final SplittableRandom random;
  private @Nullable Filler filler;
  private @Nullable Beam beam;
  private double width = 2;
  private double workPerSquare;
  private int fruitlessPasses;
  private int restarts;

  OneBin(Cargo cargo, Crew crew, Champion champion, SplittableRandom random) {
    this.cargo = cargo;
    this.crew = crew;
    this.champion = champion;
    this.random = random;
  }

  @Override
  public double share() {
    return champion.best().isComplete() && champion.best().hasKeptBins() ? 0 : 1;
  }

  @Override
  public void advance() {
    Beam known = beam;
    if (known == null || !known.canImprove() || isStuck()) {
      start();
      return;
    }
    // A pass that cannot end is worth less than a narrower one that can.
    double affordable =
        workPerSquare == 0 ? Double.POSITIVE_INFINITY : Math.sqrt(crew.workLeft() / workPerSquare);
    if (affordable < width * Math.sqrt(1 + GROWTH * GROWTH)) {
      width = Math.max(2, affordable);
    }
    long before = crew.work();
    fruitlessPasses++;
    known.pass((int) width);
    workPerSquare = (crew.work() - before) / (double) ((int) width * (int) width);
    width = Math.min(Beam.WIDEST, Math.max(width + 1, width * GROWTH));
  }

  private boolean isStuck() {
    return width > LEAST_WIDTH_TO_RESTART * Math.sqrt(1 + restarts / 4.0)
        && fruitlessPasses >= PASSES_WITHOUT_GAIN
        && crew.workLeft() > PASSES_TO_RESTART * workPerSquare * width * width / (GROWTH * GROWTH);
  }

  private void start() {
    Hold hold = cargo.holds.get(0);
    Style style = Style.fromCorners(hold);
    Filler known = filler;
    if (known == null) {
      int tableWidth = (int) Math.min(Beam.WIDEST, 2 + crew.workLeft() / WORK_PER_TABLE_WIDTH);
      known = new Filler(crew, hold, Kind::worth, tableWidth);
      filler = known;
    } else {
      style = style.varied(random);
      width = Math.max(2, width / 4);
      restarts++;
    }
    beam = known.start(style, cargo.counts(), this::offer);
  }

  private void offer(Loading loading) {
    if (champion.challenge(new Packing(cargo, List.of(loading)))) {
      fruitlessPasses = 0;
    }
  }
}
