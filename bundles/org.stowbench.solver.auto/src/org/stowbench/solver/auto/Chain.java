package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.stowbench.core.rule.Lattice;

/**
 * One thread's ruin and recreate. It takes boxes out of a few bins, puts them and the loose ones
 * back in another order, and keeps the result by the rule of simulated annealing. Where every copy
 * must be placed, those that stay loose weigh more and more, until easier ones give way to them.
 */
final class Chain implements Pursuit.Pursuer {
  static final Pursuit.Tactic TACTIC =
      new Pursuit.Tactic((goal, boxesPerBin) -> share(boxesPerBin), Chain::new);

  private static final int MOST_BOXES_PER_BIN = 80;

  /** With this many boxes to a bin, the chains get as much work as a beam search. */
  private static final double EVEN_BOXES_PER_BIN = 25;

  private static final int MOST_LOOSE_TRIED = 24;

  /** The temperature where all must be placed, in full bins. */
  private static final double HEAT = 0.01;

  /** The temperature at the start of a cooling for worth, in mean boxes. */
  private static final double WORTH_HEAT = 0.15;

  private static final int STEPS_PER_COOLING = 8000;

  /** The weight of the bins' squared fills, and of their largest free spaces within that. */
  private static final double PACKED = 0.6;

  private static final double FREE_SPACE = 0.5;

  /** What a loose box gains in urgency with each step, and the share that is kept every 100. */
  private static final double IMPATIENCE = 0.0003;

  private static final double FORGETTING = 0.99;

  /** How much chance there is in the order of putting back, and the head start of loose boxes. */
  private static final double DISORDER = 1.2;

  private static final double LOOSE_FIRST = 1.5;

  private final Cargo cargo;
  private final Goal goal;
  private final SplittableRandom random;
  private final Fleet fleet;
  private final Rearranger moves;
  private final int[] loose;
  private final List<Kind> looseKinds = new ArrayList<>();
  private final double[] urgency;
  private final double unitVolume;
  private final List<Waiting> queue = new ArrayList<>();
  private final List<Kind> placed = new ArrayList<>();
  private double worth;
  private double bestWorth;
  private final double unitWorth;
  private long steps;

  /** Copies of a kind to be placed. */
  private record Waiting(Kind kind, int copies, boolean wasLoose, double precedence) {}

  Chain(Packing start, Goal goal, SplittableRandom random, Hand hand) {
    cargo = start.cargo;
    this.goal = goal;
    this.random = random;
    moves = new Rearranger(start, goal, random, hand);
    fleet = moves.fleet;
    loose = goal.placesAll() ? new int[cargo.kinds.size()] : start.left();
    urgency = new double[loose.length];
    unitVolume = start.loadings.stream().mapToDouble(Loading::volume).max().orElse(1);
    moves.freed.forEach(kind -> loose[kind.index()]++);
    cargo.kinds.stream().filter(kind -> loose[kind.index()] > 0).forEach(looseKinds::add);
    worth = fleet.all().stream().mapToDouble(Chain::worthOf).sum();
    bestWorth = start.hasKeptBins() ? worth : -1;
    unitWorth = Math.max(Double.MIN_NORMAL, worth / Math.max(1, start.copies()));
  }

  private static double share(double boxesPerBin) {
    return boxesPerBin > MOST_BOXES_PER_BIN
        ? 0
        : Math.min(20, Math.pow(EVEN_BOXES_PER_BIN / boxesPerBin, 3));
  }

  @Override
  public Optional<Packing> run(Hand hand, long work, BooleanSupplier isOver) {
    moves.workWith(hand);
    Optional<Packing> found = Optional.empty();
    long end = hand.work() + work;
    while (hand.work() < end && (steps % 64 != 0 || !isOver.getAsBoolean())) {
      hand.spend(2);
      boolean changed = step();
      if (changed
          && (goal.placesAll() ? looseKinds.isEmpty() : worth > bestWorth + 1e-9 * unitWorth)) {
        Optional<Packing> packing = moves.packing();
        if (packing.isPresent()) {
          found = packing;
          bestWorth = worth;
          if (looseKinds.isEmpty()) {
            break;
          }
        }
      }
    }
    return found;
  }

  private boolean step() {
    steps++;
    placed.clear();
    moves.ruin();
    double allowance = -Math.log(random.nextDouble()) * heat();
    boolean accepted = recreate(allowance) && moves.trimAll() && change() < allowance;
    if (accepted) {
      worth += sum(fleet.made(), Chain::worthOf) - sum(fleet.dropped(), Chain::worthOf);
      fleet.commit();
      moves.freed.forEach(kind -> changeLoose(kind, 1));
      placed.forEach(kind -> changeLoose(kind, -1));
    } else {
      fleet.rollBack();
    }
    if (goal.placesAll()) {
      pressOnLoose();
    }
    return accepted;
  }

  private double heat() {
    return goal.placesAll()
        ? HEAT
        : WORTH_HEAT * unitWorth * (1 - (double) (steps % STEPS_PER_COOLING) / STEPS_PER_COOLING);
  }

  private void pressOnLoose() {
    for (Kind kind : looseKinds) {
      urgency[kind.index()] += IMPATIENCE;
    }
    if (steps % 100 == 0) {
      Arrays.setAll(urgency, kind -> FORGETTING * urgency[kind]);
    }
  }

  private void changeLoose(Kind kind, int by) {
    loose[kind.index()] += by;
    if (loose[kind.index()] == 0) {
      looseKinds.remove(kind);
    } else if (by > 0 && loose[kind.index()] == 1) {
      looseKinds.add(kind);
    }
  }

  /** Says no as soon as so much has stayed loose that the change cannot be accepted. */
  private boolean recreate(double allowance) {
    queue.clear();
    int order = random.nextInt(cargo.holds.get(0).hasFreeShelves ? 4 : 8);
    double mayLose = allowance + 0.1 * PACKED;
    for (Kind kind : moves.freed) {
      queue.add(new Waiting(kind, 1, false, precedence(kind, order)));
    }
    int first = looseKinds.isEmpty() ? 0 : random.nextInt(looseKinds.size());
    for (int i = 0; i < Math.min(MOST_LOOSE_TRIED, looseKinds.size()); i++) {
      Kind kind = looseKinds.get((first + i) % looseKinds.size());
      int copies =
          goal.placesAll()
              ? loose[kind.index()]
              : 1 + random.nextInt(Math.min(loose[kind.index()], MOST_LOOSE_TRIED));
      queue.add(new Waiting(kind, copies, true, precedence(kind, order) * LOOSE_FIRST));
      mayLose += copies * penalty(kind);
    }
    queue.sort(Comparator.comparingDouble(waiting -> -waiting.precedence()));
    for (Waiting waiting : queue) {
      int copies = waiting.copies();
      for (; copies > 0 && moves.insert(waiting.kind(), waiting.wasLoose()); copies--) {
        placed.add(waiting.kind());
      }
      mayLose -= copies * penalty(waiting.kind());
      if (goal.placesAll() && mayLose < 0) {
        return false;
      }
    }
    return true;
  }

  private double precedence(Kind kind, int order) {
    double noise = 1 + DISORDER * random.nextDouble();
    Lattice.Shape flattest = kind.shapes().get(0);
    return switch (order) {
      case 0 -> random.nextDouble();
      case 1, 2 ->
          cargo.holds.get(0).hasFreeShelves
              ? flattest.height() * Math.sqrt(Math.sqrt(noise))
              : noise * flattest.length() * flattest.width();
      default -> noise * noise * (goal.placesAll() ? penalty(kind) : kind.worth());
    };
  }

  private double penalty(Kind kind) {
    return kind.volume() / unitVolume + urgency[kind.index()];
  }

  /**
   * How much worse the change has made things. Fuller bins count, as they leave others emptier, and
   * so does free room that is in one piece.
   */
  private double change() {
    if (!goal.placesAll()) {
      return bestWorth < 0
          ? Double.NEGATIVE_INFINITY
          : sum(fleet.dropped(), Chain::worthOf) - sum(fleet.made(), Chain::worthOf);
    }
    ToDoubleFunction<Stowage> packed =
        bin ->
            (bin.heft.volume() * bin.heft.volume() / bin.hold.room.capacity()
                    + FREE_SPACE * bin.spaces.largestVolume())
                / unitVolume;
    return sum(moves.freed, this::penalty)
        - sum(placed, this::penalty)
        + PACKED * (sum(fleet.dropped(), packed) - sum(fleet.made(), packed));
  }

  private static double worthOf(Stowage bin) {
    return bin.heft.worth() * bin.hold.priority;
  }

  private static <T> double sum(List<T> parts, ToDoubleFunction<T> amount) {
    double sum = 0;
    for (T part : parts) {
      sum += amount.applyAsDouble(part);
    }
    return sum;
  }
}
