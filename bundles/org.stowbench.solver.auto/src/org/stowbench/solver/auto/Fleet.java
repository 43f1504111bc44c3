package org.stowbench.solver.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The bins of a {@link Chain}. Changes since the last commit can be rolled back. */
final class Fleet {
  private final Cargo cargo;
  private final Stowage[] empties;
  private final List<Deque<Stowage>> spares = new ArrayList<>();
  private final int[] stock;
  private final List<Stowage> bins = new ArrayList<>();

  /** The bins that this change has made, and those that it has taken out. */
  private final List<Stowage> made = new ArrayList<>();

  private final List<Stowage> dropped = new ArrayList<>();
  private double cost;
  private double volume;

  Fleet(Cargo cargo, int ceiling) {
    this.cargo = cargo;
    empties =
        cargo.holds.stream()
            .map(
                hold ->
                    Stowage.start(hold, Style.fromCorners(hold).within(Integer.MAX_VALUE, ceiling)))
            .toArray(Stowage[]::new);
    stock = cargo.holds.stream().mapToInt(hold -> hold.stock).toArray();
    cargo.holds.forEach(hold -> spares.add(new ArrayDeque<>()));
  }

  int size() {
    return bins.size();
  }

  Stowage get(int place) {
    return bins.get(place);
  }

  List<Stowage> all() {
    return bins;
  }

  List<Stowage> made() {
    return made;
  }

  List<Stowage> dropped() {
    return dropped;
  }

  boolean isWithin(Goal goal) {
    return goal.allows(cost, volume, bins.size());
  }

  boolean mayOpen(Hold hold, Goal goal) {
    return stock[hold.index] > 0
        && goal.allows(cost + hold.cost, volume + hold.volume(), bins.size() + 1);
  }

  /** The hold with nothing but kept boxes in it. It must not be changed. */
  Stowage empty(Hold hold) {
    return empties[hold.index];
  }

  /** Adds a bin that starts as a copy of the given one. */
  Stowage open(Stowage like) {
    Stowage bin = spares.get(like.hold.index).poll();
    if (bin == null) {
      bin = new Stowage(like.hold);
    }
    bin.copyFrom(like);
    enter(bin);
    made.add(bin);
    return bin;
  }

  /** Takes a bin out. It can be read until the change ends. */
  void close(Stowage bin) {
    leave(bin);
    if (made.remove(bin)) {
      spares.get(bin.hold.index).push(bin);
    } else {
      dropped.add(bin);
    }
  }

  /** The bin itself if this change has made it, and else a copy that takes its place. */
  Stowage writable(Stowage bin) {
    if (made.contains(bin)) {
      return bin;
    }
    close(bin);
    return open(bin);
  }

  void commit() {
    end(dropped);
  }

  void rollBack() {
    made.forEach(this::leave);
    dropped.forEach(this::enter);
    end(made);
  }

  private void end(List<Stowage> unused) {
    unused.forEach(bin -> spares.get(bin.hold.index).push(bin));
    made.clear();
    dropped.clear();
  }

  private void enter(Stowage bin) {
    bins.add(bin);
    count(bin.hold, 1);
  }

  private void leave(Stowage bin) {
    int place = bins.lastIndexOf(bin);
    bins.set(place, bins.get(bins.size() - 1));
    bins.remove(bins.size() - 1);
    count(bin.hold, -1);
  }

  private void count(Hold hold, int change) {
    stock[hold.index] -= change;
    // Summed anew, so that rounding errors do not pile up.
    cost = 0;
    volume = 0;
    for (Hold one : cargo.holds) {
      cost += one.cost * (one.stock - stock[one.index]);
      volume += one.volume() * (one.stock - stock[one.index]);
    }
  }
}
