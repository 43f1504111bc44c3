package org.stowbench.solver.auto;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Where there is only one bin: beam searches of ever greater width. */
final class OneBin implements Method {
  private static final double GROWTH = Math.sqrt(2);

  /**
   * More blocks make a better search but a slower one, so the table grows with the work at hand.
   */
  private static final int WORK_PER_TABLE_WIDTH = 25_000;

  private final Cargo cargo;
  private final Crew crew;
  private final Champion champion;
  private @Nullable Beam beam;
  private double width = 2;
  private double workPerSquare;

  OneBin(Cargo cargo, Crew crew, Champion champion) {
    this.cargo = cargo;
    this.crew = crew;
    this.champion = champion;
  }

  @Override
  public double share() {
    Beam known = beam;
    return champion.best().isComplete() && champion.best().hasKeptBins()
            || known != null && !known.canImprove()
        ? 0
        : 1;
  }

  @Override
  public void advance() {
    Beam known = beam;
    if (known == null) {
      Hold hold = cargo.holds.get(0);
      int tableWidth = (int) Math.min(Beam.WIDEST, 2 + crew.workLeft() / WORK_PER_TABLE_WIDTH);
      beam =
          new Filler(crew, hold, Kind::worth, tableWidth)
              .start(
                  Style.fromCorners(hold),
                  cargo.counts(),
                  better -> champion.challenge(new Packing(cargo, List.of(better))));
      return;
    }
    // A pass that cannot end is worth less than a narrower one that can.
    double affordable =
        workPerSquare == 0 ? Double.POSITIVE_INFINITY : Math.sqrt(crew.workLeft() / workPerSquare);
    if (affordable < width * Math.sqrt(1 + GROWTH * GROWTH)) {
      width = Math.max(2, affordable);
    }
    long before = crew.work();
    known.pass((int) width);
    workPerSquare = (crew.work() - before) / (double) ((int) width * (int) width);
    width = Math.min(Beam.WIDEST, Math.max(width + 1, width * GROWTH));
  }
}
