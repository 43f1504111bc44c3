package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.stowbench.core.model.Objective;
import org.stowbench.core.solve.Run;

/** Runs a {@link Chain} on each thread. It is the strongest method where a bin holds few boxes. */
final class RuinAndRecreate implements Method {
  private static final long MOST_WORK_PER_TURN = 20_000;
  private static final int TURNS_PER_RESTART = 50;
  private static final int MOST_COPIES = 5000;
  private static final int MOST_BOXES_PER_BIN = 80;

  /** With this many boxes to a bin, the method gets as much work as a beam search. */
  private static final double EVEN_BOXES_PER_BIN = 25;

  private final Cargo cargo;
  private final Crew crew;
  private final Champion champion;
  private final Run run;
  private final SplittableRandom random;
  private final Map<Goal, List<Chain>> chains = new HashMap<>();
  private long turns;

  RuinAndRecreate(Cargo cargo, Crew crew, Champion champion, Run run, SplittableRandom random) {
    this.cargo = cargo;
    this.crew = crew;
    this.champion = champion;
    this.run = run;
    this.random = random;
  }

  @Override
  public double share() {
    Packing best = champion.best();
    double perBin = best.loadings.stream().mapToInt(Loading::copies).average().orElse(1);
    if (best.copies() > MOST_COPIES || perBin > MOST_BOXES_PER_BIN || goals().isEmpty()) {
      return 0;
    }
    return Math.min(20, Math.pow(EVEN_BOXES_PER_BIN / Math.max(1, perBin), 3));
  }

  private List<Goal> goals() {
    Packing best = champion.best();
    List<Goal> goals = new ArrayList<>();
    if (!best.isComplete() || !best.hasKeptBins()) {
      goals.add(Goal.moreWorth(cargo));
    }
    boolean hasFreeBins = best.loadings.size() > cargo.problem.kept().size();
    if (cargo.objective == Objective.MIN_COST && hasFreeBins) {
      boolean hasChoice = cargo.holds.size() - cargo.problem.kept().size() > 1;
      if (!run.isProved() && best.cost() > 0 && (hasChoice || best.loadings.size() > 1)) {
        goals.addAll(Collections.nCopies(best.isComplete() ? 3 : 1, Goal.cheaperThan(best)));
      }
      if (hasChoice) {
        goals.add(Goal.smallerThan(best));
      }
    } else if (cargo.objective == Objective.MIN_HEIGHT && best.copies() > 0 && best.isComplete()) {
      goals.add(Goal.lowerThan(best));
    } else if (cargo.objective == Objective.MIN_WASTE
        && best.isComplete()
        && cargo.holds.size() > 1) {
      goals.add(Goal.moreWorth(cargo));
    }
    return goals;
  }

  @Override
  public void advance() {
    List<Goal> goals = goals();
    Goal goal = goals.get((int) (turns++ % goals.size()));
    chains.keySet().retainAll(goals);
    Packing start = champion.best();
    List<Chain> team =
        chains.computeIfAbsent(
            goal,
            unseen ->
                Stream.generate(() -> new Chain(cargo, start, goal, random.split(), crew.lead()))
                    .limit(crew.size())
                    .toList());
    long work = Math.min(MOST_WORK_PER_TURN, 500 * turns);
    List<Optional<Packing>> found =
        new ArrayList<>(Collections.nCopies(team.size(), Optional.empty()));
    crew.forEach(
        team.size(),
        (hand, index) -> found.set(index, team.get(index).run(hand, work, crew::isOver)));
    boolean hasGained = false;
    for (Optional<Packing> packing : found) {
      hasGained |= packing.isPresent() && champion.challenge(packing.get());
    }
    if (goal.placesAll()
        ? found.stream().anyMatch(Optional::isPresent)
        : !hasGained && turns % TURNS_PER_RESTART == 0) {
      chains.remove(goal);
    }
  }
}
