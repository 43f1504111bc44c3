package org.stowbench.solver.auto;

import java.util.Optional;
import org.stowbench.core.model.Objective;
import org.stowbench.core.solve.Run;

/**
 * For a handful of boxes: tries every way to deal them out to bins that would beat the champion. If
 * none of them fits by size, weight and group alone, the champion is proved best. Each turn starts
 * afresh with more patience, and with what the earlier ones have learnt.
 */
final class Exhaustion implements Method {
  private static final long FIRST_WORK = 100;
  private static final long LAST_WORK = 500_000;

  /** With this many copies the method gets as much work as a beam search, and more with fewer. */
  private static final double EVEN_COPIES = 20;

  private final Cargo cargo;
  private final Crew crew;
  private final Champion champion;
  private final Run run;
  private final Puzzles puzzles;
  private long patience = FIRST_WORK;
  private boolean isExhausted;

  Exhaustion(Cargo cargo, Crew crew, Champion champion, Run run) {
    this.cargo = cargo;
    this.crew = crew;
    this.champion = champion;
    this.run = run;
    puzzles = new Puzzles(cargo, crew.lead());
  }

  static boolean takes(Cargo cargo) {
    return cargo.copies() <= Puzzle.MOST_BOXES
        && cargo.problem.kept().isEmpty()
        && (cargo.objective != Objective.MIN_WASTE || cargo.holds.size() == 1);
  }

  @Override
  public double share() {
    return isExhausted ? 0 : Math.min(20, Math.pow(EVEN_COPIES / cargo.copies(), 4));
  }

  @Override
  public void advance() {
    boolean forVolume = run.isProved();
    if (forVolume && (cargo.objective != Objective.MIN_COST || cargo.holds.size() == 1)) {
      isExhausted = true;
      return;
    }
    Deal deal = new Deal(cargo, puzzles, champion.best(), forVolume, crew);
    Optional<Packing> better = deal.search(Math.min(patience, crew.allowanceLeft()));
    if (better.isPresent()) {
      isExhausted = !champion.challenge(better.get());
    } else if (deal.isRefuted()) {
      champion.handIn();
      run.proveOptimal();
      isExhausted = forVolume || !run.isProved();
    } else {
      patience += patience / 2;
      isExhausted = patience > LAST_WORK;
    }
  }
}
