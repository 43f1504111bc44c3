package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.model.Objective;

/** One search through the ways to deal boxes out to bins, the largest box first. */
final class Deal {
  private static final int LEFT_OUT = Integer.MAX_VALUE;

  /** Volumes are rounded, so they prune only by more than this share. */
  private static final double ROUNDING = 1e-9;

  private static final int NODES_PER_WORK = 4;

  private static final int MOST_PUZZLE_NODES = 30_000;

  private final Cargo cargo;
  private final Puzzles puzzles;
  private final Crew crew;
  private final Standing toBeat;
  private final List<Kind> boxes = new ArrayList<>();

  /** The volume of the boxes from each one on. */
  private final double[] volumeFrom;

  private final int[] binOfBox;
  private final int[] stock;
  private final int ceiling;
  private final List<Hold> holds = new ArrayList<>();
  private final List<List<Kind>> bins = new ArrayList<>();
  private long lastWork;
  private long puzzleNodes;
  private long nodes;
  private boolean isRefuted = true;
  private @Nullable Packing found;

  /** A search for a better objective than the packing's, or for less bin volume if so asked. */
  Deal(Cargo cargo, Puzzles puzzles, Packing best, boolean forVolume, Crew crew) {
    this.cargo = cargo;
    this.puzzles = puzzles;
    this.crew = crew;
    cargo.kinds.forEach(kind -> boxes.addAll(Collections.nCopies(kind.count(), kind)));
    volumeFrom = new double[boxes.size() + 1];
    for (int box = boxes.size() - 1; box >= 0; box--) {
      volumeFrom[box] = volumeFrom[box + 1] + boxes.get(box).volume();
    }
    binOfBox = new int[boxes.size()];
    stock = cargo.holds.stream().mapToInt(hold -> hold.stock).toArray();
    boolean forHeight = cargo.objective == Objective.MIN_HEIGHT && best.isComplete();
    ceiling = forHeight ? best.loadings.get(0).height() - 1 : Integer.MAX_VALUE;
    toBeat = forHeight ? Standing.anyComplete(cargo) : Standing.of(cargo, best, forVolume);
  }

  /** A better packing, if one is found with about so much work. */
  Optional<Packing> search(long work) {
    lastWork = crew.lead().work() + work;
    puzzleNodes = Math.min(MOST_PUZZLE_NODES, work);
    deal(0, toBeat.start(), 0);
    return Optional.ofNullable(found);
  }

  /** Whether the search has shown that there is no better packing. */
  boolean isRefuted() {
    return isRefuted;
  }

  /** Deals the boxes from one on, with so much free volume. Says whether the search is to end. */
  private boolean deal(int box, Standing standing, double free) {
    if (++nodes % NODES_PER_WORK == 0) {
      crew.lead().spend(1);
    }
    if (isOutOfWork()) {
      return true;
    }
    if (!standing.beats(toBeat) || lacksRoom(box, standing, free)) {
      return false;
    }
    if (box == boxes.size()) {
      return load();
    }
    Kind kind = boxes.get(box);
    // Alike copies go to bins in the order of their numbers.
    int first = box > 0 && boxes.get(box - 1).equals(kind) ? binOfBox[box - 1] : 0;
    for (int bin = first; bin < bins.size(); bin++) {
      if (put(box, bin, standing, free)) {
        return true;
      }
    }
    if (first != LEFT_OUT && openBin(box, standing, free)) {
      return true;
    }
    binOfBox[box] = LEFT_OUT;
    return deal(box + 1, standing.without(kind), free);
  }

  private boolean isOutOfWork() {
    boolean isOut = crew.lead().work() > lastWork || crew.isOver();
    isRefuted &= !isOut;
    return isOut;
  }

  /** Whether the rest is more than the open bins hold, and neither a new bin nor a loss will do. */
  private boolean lacksRoom(int box, Standing standing, double free) {
    double excess = volumeFrom[box] * (1 - ROUNDING) - free;
    if (excess <= 0) {
      return false;
    }
    for (Hold hold : cargo.holds) {
      if (mayOpen(hold) && standing.with(hold).beats(toBeat)) {
        return false;
      }
    }
    return !standing.withoutVolume(excess).beats(toBeat);
  }

  private boolean mayOpen(Hold hold) {
    return stock[hold.index] > 0 && (cargo.objective != Objective.MIN_HEIGHT || bins.isEmpty());
  }

  private boolean openBin(int box, Standing standing, double free) {
    boolean ends = false;
    for (int index = cargo.holds.size() - 1; index >= 0 && !ends; index--) {
      Hold hold = cargo.holds.get(index);
      if (mayOpen(hold)) {
        stock[index]--;
        holds.add(hold);
        bins.add(new ArrayList<>());
        ends =
            put(
                box,
                bins.size() - 1,
                standing.with(hold),
                free + hold.capacityUnder(ceiling) * (1 + ROUNDING));
        bins.remove(bins.size() - 1);
        holds.remove(holds.size() - 1);
        stock[index]++;
      }
    }
    return ends;
  }

  private boolean put(int box, int bin, Standing standing, double free) {
    if (isOutOfWork()) {
      return true;
    }
    List<Kind> contents = bins.get(bin);
    contents.add(boxes.get(box));
    binOfBox[box] = bin;
    boolean ends =
        standing.beats(toBeat)
            && puzzles.fit(holds.get(bin), ceiling, contents, puzzleNodes) != Puzzle.Answer.NEVER
            && deal(box + 1, standing, free - boxes.get(box).volume());
    contents.remove(contents.size() - 1);
    return ends;
  }

  /** Tries to make loads of a deal that would be better. Says whether it did. */
  private boolean load() {
    isRefuted = false;
    List<Loading> loadings = new ArrayList<>();
    for (int bin = 0; bin < bins.size() && loadings.size() == bin && !isOutOfWork(); bin++) {
      puzzles.load(holds.get(bin), ceiling, bins.get(bin), puzzleNodes).ifPresent(loadings::add);
    }
    if (loadings.size() == bins.size()) {
      found = new Packing(cargo, loadings);
    }
    return found != null;
  }
}
