package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.stowbench.core.model.Objective;
import org.stowbench.core.solve.Run;

/**
 * Sets {@link Goal}s beyond the champion, and runs a local search for them on each thread. That is
 * the strongest method where a bin holds few boxes.
 */
final class Pursuit implements Method {
  private static final long MOST_WORK_PER_TURN = 20_000;
  private static final int TURNS_PER_RESTART = 50;
  private static final int MOST_COPIES = 5000;

  private final Cargo cargo;
  private final Crew crew;
  private final Champion champion;
  private final Run run;
  private final SplittableRandom random;
  private final Tactic tactic;
  private final Map<Goal, List<Pursuer>> teams = new HashMap<>();
  private long turns;

  /** One thread's local search. */
  interface Pursuer {
    /**
     * Searches for about this much work. Returns a packing that reaches the goal, or has more
     * worth.
     */
    Optional<Packing> run(Hand hand, long work, BooleanSupplier isOver);

    /** Trades what it has learnt with other methods. The leading thread calls it after each run. */
    default void confer() {}
  }

  @FunctionalInterface
  interface Starter {
    Pursuer start(Packing start, Goal goal, SplittableRandom random, Hand hand);
  }

  /**
   * A kind of local search.
   *
   * @param claim its claim on the work for a goal, by the boxes that a bin holds
   */
  record Tactic(ToDoubleBiFunction<Goal, Double> claim, Starter starter) {}

  Pursuit(
      Cargo cargo, Crew crew, Champion champion, Run run, SplittableRandom random, Tactic tactic) {
    this.cargo = cargo;
    this.crew = crew;
    this.champion = champion;
    this.run = run;
    this.random = random;
    this.tactic = tactic;
  }

  @Override
  public double share() {
    return champion.best().copies() > MOST_COPIES
        ? 0
        : goals().stream().mapToDouble(this::claimFor).max().orElse(0);
  }

  private double claimFor(Goal goal) {
    double perBin = champion.best().loadings.stream().mapToInt(Loading::copies).average().orElse(1);
    return tactic.claim().applyAsDouble(goal, Math.max(1, perBin));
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
    goals.removeIf(
        goal ->
            claimFor(goal) == 0
                || cargo.holds.stream()
                    .noneMatch(hold -> goal.allows(hold.cost, hold.volume(), 1)));
    return goals;
  }

  @Override
  public void advance() {
    List<Goal> goals = goals();
    Goal goal = goals.get((int) (turns++ % goals.size()));
    teams.keySet().retainAll(goals);
    Packing start = champion.best();
    List<Pursuer> team =
        teams.computeIfAbsent(
            goal,
            unseen ->
                Stream.generate(
                        () -> tactic.starter().start(start, goal, random.split(), crew.lead()))
                    .limit(crew.size())
                    .toList());
    long work = Math.min(MOST_WORK_PER_TURN, 500 * turns);
    List<Optional<Packing>> found =
        new ArrayList<>(Collections.nCopies(team.size(), Optional.empty()));
    crew.forEach(
        team.size(),
        (hand, index) -> found.set(index, team.get(index).run(hand, work, crew::isOver)));
    team.forEach(Pursuer::confer);
    boolean hasGained = false;
    for (Optional<Packing> packing : found) {
      hasGained |= packing.isPresent() && champion.challenge(packing.get());
    }
    if (goal.placesAll()
        ? found.stream().anyMatch(Optional::isPresent)
            || cargo.holds.size() > 1 && turns % TURNS_PER_RESTART == 0
        : !hasGained && turns % TURNS_PER_RESTART == 0) {
      teams.remove(goal);
    }
  }
}
