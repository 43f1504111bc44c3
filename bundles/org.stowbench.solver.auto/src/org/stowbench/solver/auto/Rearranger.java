package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The moves of a {@link Chain}: it takes single boxes out of a fleet's bins, and puts them in. */
final class Rearranger {
  private static final int MOST_RUINED = 3;
  private static final int MOST_BINS_TRIED = 30;

  /** The chance that a ruined bin of a few boxes is emptied. */
  private static final double EMPTYING = 0.4;

  final Fleet fleet;

  /** The copies that the current change has taken out. */
  final List<Kind> freed = new ArrayList<>();

  private final Cargo cargo;
  private final Goal goal;
  private final SplittableRandom random;
  private final Inserter[] inserters;
  private Hand hand;

  /** Takes over the packing, and frees boxes until its bins are within the goal. */
  Rearranger(Packing start, Goal goal, SplittableRandom random, Hand hand) {
    cargo = start.cargo;
    this.goal = goal;
    this.random = random;
    this.hand = hand;
    fleet = new Fleet(cargo, goal.ceiling());
    inserters =
        cargo.holds.stream().map(hold -> new Inserter(hold, random)).toArray(Inserter[]::new);
    cargo.holds.stream()
        .filter(hold -> hold.kept.isPresent() && start.stock()[hold.index] > 0)
        .forEach(hold -> fleet.open(fleet.empty(hold)));
    start.loadings.forEach(loading -> adopt(loading.stowage));
    while (!fleet.isWithin(goal) && dropEmptiest()) {
      fleet.commit();
    }
    trimAll();
    fleet.commit();
  }

  /** Goes on with the tools of the thread that has taken it up. */
  void workWith(Hand worker) {
    hand = worker;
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
          || !hand.place(
              bin, inserters[bin.hold.index].single(piece), piece.x(), piece.y(), piece.z())) {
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

  /** Starts a change by taking boxes out of a few bins, the emptier ones more often. */
  void ruin() {
    freed.clear();
    for (int ruins = 1 + random.nextInt(MOST_RUINED); ruins > 0 && fleet.size() > 0; ruins--) {
      Stowage bin = pickBin();
      if (!fleet.made().contains(bin)) {
        ruin(bin);
      }
    }
  }

  private Stowage pickBin() {
    Stowage one = fleet.get(random.nextInt(fleet.size()));
    Stowage other = fleet.get(random.nextInt(fleet.size()));
    return one.heft.volume() < other.heft.volume() ? one : other;
  }

  private void ruin(Stowage old) {
    fleet.close(old);
    Stowage bin = fleet.open(fleet.empty(old.hold));
    if (old.isBare()) {
      return;
    }
    int centre = random.nextInt(old.keptSteps(), old.steps());
    BitSet victims = victims(old, centre);
    // Where all must be placed, sliding costs more time than it gains.
    if (goal.placesAll() || old.hold.hasRules || old.hold.kept.isPresent()) {
      for (int step = old.keptSteps(); step < old.steps(); step++) {
        if (!victims.get(step)
            && !hand.place(
                bin, old.block(step), old.bound(step, 0), old.bound(step, 1), old.bound(step, 2))) {
          victims.set(step);
        }
      }
    } else {
      Parting parting = new Parting(old, victims);
      parting.partAt(
          victims.get(centre) || victims.isEmpty() ? centre : victims.nextSetBit(0),
          random.nextInt(3));
      parting.placeInto(bin, hand);
    }
    for (int step = victims.nextSetBit(0); step >= 0; step = victims.nextSetBit(step + 1)) {
      freed.add(old.block(step).stacks[0].kind());
    }
    if (bin.isBare() && bin.hold.kept.isEmpty()) {
      fleet.close(bin);
    }
  }

  /** The steps to take out: all, or some at random, or the centre and most of its neighbours. */
  private BitSet victims(Stowage old, int centre) {
    int boxes = old.steps() - old.keptSteps();
    boolean emptying =
        old.hold.hasFreeShelves || random.nextDouble() < EMPTYING * Math.min(1, 10.0 / boxes);
    double chance = random.nextDouble(0.1, 0.7) * Math.min(1, 10.0 / boxes);
    boolean isScattered = random.nextBoolean();
    BitSet victims = new BitSet(old.steps());
    for (int step = old.keptSteps(); step < old.steps(); step++) {
      victims.set(
          step,
          emptying
              || (isScattered
                  ? random.nextDouble() < chance
                  : old.touch(step, centre) && (step == centre || random.nextInt(4) > 0)));
    }
    return victims;
  }

  /** Puts a copy into some bin, or a new one. One that was loose fits no bin that is unchanged. */
  boolean insert(Kind kind, boolean wasLoose) {
    hand.spend(1);
    List<Stowage> bins = fleet.all();
    int tried = wasLoose ? 0 : Math.min(MOST_BINS_TRIED, bins.size());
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
  boolean trimAll() {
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

  /** The bins as a packing, if they all keep the rules. */
  Optional<Packing> packing() {
    List<Loading> loadings =
        fleet.all().stream().flatMap(bin -> Loading.of(bin.copy(), hand).stream()).toList();
    hand.spend(fleet.size());
    return loadings.size() == fleet.size()
        ? Optional.of(new Packing(cargo, loadings))
        : Optional.empty();
  }
}
