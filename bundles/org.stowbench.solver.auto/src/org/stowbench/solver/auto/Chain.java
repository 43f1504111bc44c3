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
  private static final int MOST_BOXES_PER_BIN = 80;

  /** With this many boxes to a bin, the chains get as much work as a beam search. */
  private static final double EVEN_BOXES_PER_BIN = 25;

  private static final int MOST_RUINED = 3;
  private static final int MOST_LOOSE_TRIED = 24;
  private static final int MOST_BINS_TRIED = 30;

  /** The temperature where all must be placed, in full bins. */
  private static final double HEAT = 0.01;

  /** The temperature at the start of a cooling for worth, in mean boxes. */
  private static final double WORTH_HEAT = 0.15;

  private static final int STEPS_PER_COOLING = 2000;

  /** The weight of the bins' squared fills, and of their largest free spaces within that. */
  private static final double PACKED = 0.6;

  private static final double FREE_SPACE = 0.5;

  /** What a loose box gains in urgency with each step, and the share that is kept every 100. */
  private static final double IMPATIENCE = 0.0003;

  private static final double FORGETTING = 0.99;

  /** How much chance there is in the order of putting back, and the head start of loose boxes. */
  private static final double DISORDER = 1.2;

  private static final double LOOSE_FIRST = 1.5;

  /** The chance that a ruined bin of a few boxes is emptied. */
  private static final double EMPTYING = 0.4;

  private final Cargo cargo;
  private final Goal goal;
  private final SplittableRandom random;
  private final Fleet fleet;
  private final Inserter[] inserters;
  private final int[] loose;
  private final List<Kind> looseKinds = new ArrayList<>();
  private final double[] urgency;
  private final double unitVolume;
  private final List<Waiting> queue = new ArrayList<>();
  private final List<Kind> freed = new ArrayList<>();
  private final List<Kind> placed = new ArrayList<>();
  private Hand hand;
  private double worth;
  private double bestWorth;
  private final double unitWorth;
  private long steps;

  /**
   * Copies of a kind to be placed. Those that were loose before fit no bin that has not changed.
   */
  private record Waiting(Kind kind, int copies, boolean wasLoose, double precedence) {}

  Chain(Cargo cargo, Packing start, Goal goal, SplittableRandom random, Hand hand) {
    this.cargo = cargo;
    this.goal = goal;
    this.random = random;
    this.hand = hand;
    fleet = new Fleet(cargo, goal.ceiling());
    inserters =
        cargo.holds.stream().map(hold -> new Inserter(hold, random)).toArray(Inserter[]::new);
    loose = goal.placesAll() ? new int[cargo.kinds.size()] : start.left();
    urgency = new double[loose.length];
    unitVolume = start.loadings.stream().mapToDouble(Loading::volume).max().orElse(1);
    cargo.holds.stream()
        .filter(hold -> hold.kept.isPresent() && start.stock()[hold.index] > 0)
        .forEach(hold -> fleet.open(fleet.empty(hold)));
    start.loadings.forEach(loading -> adopt(loading.stowage));
    while (!fleet.isWithin(goal) && dropEmptiest()) {
      fleet.commit();
    }
    trimAll();
    fleet.commit();
    freed.forEach(kind -> loose[kind.index()]++);
    cargo.kinds.stream().filter(kind -> loose[kind.index()] > 0).forEach(looseKinds::add);
    worth = fleet.all().stream().mapToDouble(Chain::worthOf).sum();
    bestWorth = start.hasKeptBins() ? worth : -1;
    unitWorth = Math.max(Double.MIN_NORMAL, worth / Math.max(1, start.copies()));
  }

  /** The claim on the work for any goal, where a bin holds so many boxes. */
  static double share(double boxesPerBin) {
    return boxesPerBin > MOST_BOXES_PER_BIN
        ? 0
        : Math.min(20, Math.pow(EVEN_BOXES_PER_BIN / boxesPerBin, 3));
  }

  /** Takes over a load box by box, as far as it is under the ceiling. */
  private void adopt(Stowage original) {
    Stowage bin = fleet.open(fleet.empty(original.hold));
    for (Piece piece : Piece.allOf(original)) {
      if (bin.hold.hasFreeShelves
          && Arrays.stream(original.shelves())
              .anyMatch(shelf -> shelf <= piece.z() && shelf > bin.lastShelf())
          && bin.roomOverNewShelf() > 0) {
        bin.addShelf(hand.scratch);
      }
      boolean sameShelves =
          Arrays.equals(
              bin.shelves(),
              Arrays.stream(original.shelves()).limit(bin.shelves().length).toArray());
      if (!sameShelves
          || piece.end(2) > goal.ceiling()
          || !keep(bin, inserters[bin.hold.index].single(piece), piece.x(), piece.y(), piece.z())) {
        freed.add(piece.kind());
      }
    }
    hand.spend(original.heft.boxes());
  }

  private boolean dropEmptiest() {
    Optional<Stowage> emptiest =
        fleet.all().stream()
            .filter(bin -> bin.hold.kept.isEmpty())
            .min(Comparator.comparingDouble(bin -> bin.heft.volume() * random.nextDouble(1, 1.3)));
    emptiest.ifPresent(
        bin -> {
          bin.forEachStack(stack -> freed.add(stack.kind()));
          fleet.close(bin);
        });
    return emptiest.isPresent();
  }

  @Override
  public Optional<Packing> run(Hand worker, long work, BooleanSupplier isOver) {
    hand = worker;
    Optional<Packing> found = Optional.empty();
    long end = hand.work() + work;
    while (hand.work() < end && (steps % 64 != 0 || !isOver.getAsBoolean())) {
      boolean changed = step();
      if (changed
          && (goal.placesAll() ? looseKinds.isEmpty() : worth > bestWorth + 1e-9 * unitWorth)) {
        Optional<Packing> packing = packing();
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

  private Optional<Packing> packing() {
    List<Loading> loadings =
        fleet.all().stream().flatMap(bin -> Loading.of(bin.copy(), hand).stream()).toList();
    hand.spend(fleet.size());
    return loadings.size() == fleet.size()
        ? Optional.of(new Packing(cargo, loadings))
        : Optional.empty();
  }

  private boolean step() {
    steps++;
    hand.spend(2);
    freed.clear();
    placed.clear();
    for (int ruins = 1 + random.nextInt(MOST_RUINED); ruins > 0 && fleet.size() > 0; ruins--) {
      Stowage bin = pickBin();
      if (!fleet.made().contains(bin)) {
        ruin(bin);
      }
    }
    double allowance = -Math.log(random.nextDouble()) * heat();
    boolean accepted = recreate(allowance) && trimAll() && change() < allowance;
    if (accepted) {
      worth += sum(fleet.made(), Chain::worthOf) - sum(fleet.dropped(), Chain::worthOf);
      fleet.commit();
      freed.forEach(kind -> changeLoose(kind, 1));
      placed.forEach(kind -> changeLoose(kind, -1));
    } else {
      fleet.rollBack();
    }
    if (goal.placesAll()) {
      pressOnLoose();
    }
    return accepted;
  }

  private Stowage pickBin() {
    Stowage one = fleet.get(random.nextInt(fleet.size()));
    Stowage other = fleet.get(random.nextInt(fleet.size()));
    return one.heft.volume() < other.heft.volume() ? one : other;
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

  /** Takes out all of a bin's boxes, or some at random, or those beyond a plane. */
  private void ruin(Stowage old) {
    fleet.close(old);
    Stowage bin = fleet.open(fleet.empty(old.hold));
    int boxes = old.steps() - old.keptSteps();
    boolean emptying =
        old.hold.hasFreeShelves || random.nextDouble() < EMPTYING * Math.min(1, 10.0 / boxes);
    double chance = random.nextDouble(0.1, 0.7) * Math.min(1, 10.0 / boxes);
    int centre = boxes == 0 || random.nextBoolean() ? -1 : old.keptSteps() + random.nextInt(boxes);
    for (int step = old.keptSteps(); step < old.steps(); step++) {
      boolean goes =
          emptying
              || (centre < 0
                  ? random.nextDouble() < chance
                  : old.touch(step, centre) && (step == centre || random.nextInt(4) > 0));
      if (goes
          || !keep(
              bin, old.block(step), old.bound(step, 0), old.bound(step, 1), old.bound(step, 2))) {
        freed.add(old.block(step).stacks[0].kind());
      }
    }
    if (bin.isBare() && bin.hold.kept.isEmpty()) {
      fleet.close(bin);
    }
  }

  private boolean keep(Stowage bin, Block block, int x, int y, int z) {
    hand.spend(1);
    boolean stays = !bin.hold.hasRules || hand.referee(bin.hold).admits(bin, block, x, y, z);
    if (stays) {
      bin.place(block, x, y, z, hand.scratch);
    }
    return stays;
  }

  /** Says no as soon as so much has stayed loose that the change cannot be accepted. */
  private boolean recreate(double allowance) {
    queue.clear();
    int order = random.nextInt(cargo.holds.get(0).hasFreeShelves ? 4 : 8);
    double mayLose = allowance + 0.1 * PACKED;
    for (Kind kind : freed) {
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
      for (; copies > 0 && insert(waiting); copies--) {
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

  private boolean insert(Waiting waiting) {
    Kind kind = waiting.kind();
    hand.spend(1);
    List<Stowage> bins = fleet.all();
    int tried = waiting.wasLoose() ? 0 : Math.min(MOST_BINS_TRIED, bins.size());
    for (int i = 0, place = tried == 0 ? 0 : random.nextInt(bins.size());
        i < tried;
        i++, place = place + 1 == bins.size() ? 0 : place + 1) {
      if (!fleet.made().contains(bins.get(place)) && insert(bins.get(place), kind)) {
        return true;
      }
    }
    for (int i = 0; i < fleet.made().size(); i++) {
      if (insert(fleet.made().get(i), kind)) {
        return true;
      }
    }
    int first = random.nextInt(cargo.holds.size());
    for (int i = 0; i < cargo.holds.size(); i++) {
      Hold hold = cargo.holds.get((first + i) % cargo.holds.size());
      if (fleet.mayOpen(hold, goal) && hold.fits(kind)) {
        Stowage bin = fleet.open(fleet.empty(hold));
        if (insert(bin, kind)) {
          return true;
        }
        fleet.close(bin);
      }
    }
    return false;
  }

  private boolean insert(Stowage bin, Kind kind) {
    Inserter inserter = inserters[bin.hold.index];
    if (!inserter.mightTake(bin, kind)) {
      return false;
    }
    Inserter.Spot spot = inserter.find(bin, kind, hand);
    if (spot == null
        && bin.hold.hasFreeShelves
        && inserter.fitsOnNewShelf(bin, kind)
        && fleet.made().contains(bin)) {
      bin.addShelf(hand.scratch);
      spot = inserter.find(bin, kind, hand);
    }
    if (spot != null) {
      fleet.writable(bin).place(spot.block(), spot.x(), spot.y(), spot.z(), hand.scratch);
    }
    return spot != null;
  }

  /**
   * Takes the last boxes out of changed bins until the curable rules hold. Says whether they do.
   */
  private boolean trimAll() {
    boolean sound = true;
    for (int i = fleet.made().size() - 1; i >= 0; i--) {
      Stowage bin = fleet.made().get(i);
      while (bin.hold.hasCurable && !isSound(bin) && !bin.isBare()) {
        Stowage whole = bin.copy();
        freed.add(whole.block(whole.steps() - 1).stacks[0].kind());
        bin.copyFrom(fleet.empty(bin.hold));
        while (bin.steps() < whole.steps() - 1) {
          bin.repeat(whole, bin.steps(), hand.scratch);
        }
        hand.spend(bin.steps());
      }
      if (bin.isBare() && bin.hold.kept.isEmpty()) {
        fleet.close(bin);
      } else if (bin.isBare() && bin.hold.hasCurable) {
        sound &= isSound(bin);
      }
    }
    return sound;
  }

  private boolean isSound(Stowage bin) {
    return bin.hold.balance.excess(bin.heft) == 0
        && (!bin.hold.hasCurableStranger || Loading.of(bin, hand).isPresent());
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
    return sum(freed, this::penalty)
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
