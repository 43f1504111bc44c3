package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One thread's search over which boxes share a bin, for bins without rules. Where they lie is left
 * to a {@link Fitter}. A loose box goes into the bin in which it displaces the least urgent boxes,
 * if those are less urgent than it is. Otherwise its own urgency grows.
 */
final class Ejection implements Pursuit.Pursuer {
  /** A box starts with this power of its share of a bin, since large ones are hard to place. */
  private static final double LARGE_FIRST = 1.1;

  /** A box that finds no place gains this share of its urgency, and this much besides. */
  private static final double IMPATIENCE = 0.02;

  private static final double LEAST_IMPATIENCE = 0.002;

  /** Now and then each box loses this share of the urgency that it has gained. */
  private static final double FORGETTING = 0.01;

  private static final int STEPS_PER_FORGETTING = 100;

  /** How much a kind's price counts beside its size, where the {@link Covering} sets prices. */
  private static final double TRUST = 0.9;

  private static final int MOST_LOOKS_PER_BIN = 300;
  private static final int MOST_WORK_PER_STEP = 5000;
  private static final int MOST_BINS_TRIED = 100;
  private static final int LOOKS_PER_WORK = 18;
  private static final int MOST_BOXES_PER_BIN = 20;

  /** With this many boxes to a bin, the search gets as much work as a beam search. */
  private static final double EVEN_BOXES_PER_BIN = 20;

  private final Cargo cargo;
  private final Goal goal;
  private final SplittableRandom random;
  private final Map<Hold, Fitter> fitters = new HashMap<>();
  private final List<Group> bins = new ArrayList<>();
  private final List<Kind> loose = new ArrayList<>();
  private final Patterns patterns;
  private final List<Loading> harvest = new ArrayList<>();
  private final double[] sizes;

  /** By kind, the urgency that is never forgotten. */
  private final double[] calm;

  private final double[] urgency;

  /** The boxes that would be in the bin that is being tried. */
  private final List<Kind> staying = new ArrayList<>();

  private Hand hand;
  private long steps;
  private long looks;
  private long lastLook;
  private long lastWork;

  /** The best way in so far: the urgency displaced, the bin, and a bit for each displaced box. */
  private double leastLoss;

  private @Nullable Group entry;
  private int displaced;

  /** The boxes of one bin in the cargo's order, and their load if it has been made. */
  private static final class Group {
    private final Fitter fitter;
    private final List<Kind> boxes = new ArrayList<>();
    private Optional<Loading> loading = Optional.empty();

    Group(Fitter fitter) {
      this.fitter = fitter;
    }
  }

  private Ejection(
      Patterns patterns, Packing start, Goal goal, SplittableRandom random, Hand hand) {
    cargo = start.cargo;
    this.patterns = patterns;
    this.goal = goal;
    this.random = random;
    this.hand = hand;
    double unit = start.loadings.stream().mapToDouble(Loading::volume).max().orElseThrow();
    sizes =
        cargo.kinds.stream()
            .mapToDouble(kind -> Math.pow(kind.volume() / unit, LARGE_FIRST))
            .toArray();
    calm = sizes.clone();
    urgency = sizes.clone();

    adopt(start);
  }

  static boolean takes(Cargo cargo) {
    return cargo.problem.kept().isEmpty() && cargo.holds.stream().noneMatch(hold -> hold.hasRules);
  }

  static Pursuit.Tactic tactic(Patterns patterns) {
    return new Pursuit.Tactic(
        Ejection::share,
        (start, goal, random, hand) -> new Ejection(patterns, start, goal, random, hand));
  }

  private static double share(Goal goal, double boxesPerBin) {
    return !goal.placesAll() || boxesPerBin > MOST_BOXES_PER_BIN
        ? 0
        : Math.min(100, Math.pow(EVEN_BOXES_PER_BIN / boxesPerBin, 5));
  }

  /** Takes the fullest loads that the goal allows, and then as many empty bins. */
  private void adopt(Packing start) {
    int[] stock = new Packing(cargo, List.of()).stock();
    int[] left = new int[calm.length];
    double cost = 0;
    double volume = 0;
    for (Loading loading : start.loadings) {
      Hold hold = loading.hold;
      if (goal.allows(cost + hold.cost, volume + hold.volume(), bins.size() + 1)) {
        Group bin = open(hold, stock);
        cost += hold.cost;
        volume += hold.volume();
        for (Piece piece : Piece.allOf(loading.stowage)) {
          (piece.end(2) > goal.ceiling() ? loose : bin.boxes).add(piece.kind());
        }
        bin.boxes.sort(Comparator.comparingInt(Kind::index));
        bin.loading = Optional.of(loading).filter(whole -> whole.height() <= goal.ceiling());
      } else {
        loading.stowage.addCopies(left, 1);
      }
    }
    cargo.kinds.forEach(kind -> loose.addAll(Collections.nCopies(left[kind.index()], kind)));
    int first = random.nextInt(stock.length);
    for (int i = 0; i < stock.length; i++) {
      Hold hold = cargo.holds.get((first + i) % stock.length);
      for (int added = 0;
          added < Math.min(loose.size(), MOST_BINS_TRIED)
              && stock[hold.index] > 0
              && goal.allows(cost + hold.cost, volume + hold.volume(), bins.size() + 1);
          added++) {
        open(hold, stock);
        cost += hold.cost;
        volume += hold.volume();
      }
    }
    hand.spend(start.copies() / 4);
  }

  private Group open(Hold hold, int[] stock) {
    stock[hold.index]--;
    Group bin =
        new Group(fitters.computeIfAbsent(hold, unseen -> new Fitter(hold, goal.ceiling())));
    bins.add(bin);
    return bin;
  }

  @Override
  public Optional<Packing> run(Hand worker, long work, BooleanSupplier isOver) {
    hand = worker;
    long end = hand.work() + work;
    while (hand.work() < end && !loose.isEmpty() && !isOver.getAsBoolean()) {
      step();
      hand.spend(1 + looks / LOOKS_PER_WORK);
      looks = 0;
    }
    return loose.isEmpty() ? packing() : Optional.empty();
  }

  @Override
  public void confer() {
    harvest.forEach(patterns::add);
    harvest.clear();
    for (int kind = 0; kind < calm.length && patterns.hasPrices(); kind++) {
      double priced = TRUST * patterns.price(cargo.kinds.get(kind)) + (1 - TRUST) * sizes[kind];
      urgency[kind] += priced - calm[kind];
      calm[kind] = priced;
    }
  }

  private Optional<Packing> packing() {
    List<Loading> loadings = new ArrayList<>();
    for (Group bin : bins) {
      if (!bin.boxes.isEmpty()) {
        bin.loading = bin.loading.or(() -> bin.fitter.load(bin.boxes, hand));
        if (bin.loading.isEmpty()) {
          return Optional.empty();
        }
        loadings.add(bin.loading.get());
      }
    }
    return Optional.of(new Packing(cargo, loadings));
  }

  /** Tries one loose box. */
  private void step() {
    if (++steps % STEPS_PER_FORGETTING == 0) {
      Arrays.setAll(urgency, kind -> urgency[kind] + FORGETTING * (calm[kind] - urgency[kind]));
    }
    int place = random.nextInt(loose.size());
    Kind kind = loose.get(place);
    leastLoss = urgency[kind.index()];
    entry = null;
    lastWork = hand.work() + MOST_WORK_PER_STEP;
    int first = random.nextInt(Math.max(1, bins.size()));
    for (int i = 0; i < Math.min(MOST_BINS_TRIED, bins.size()) && leastLoss > 0; i++) {
      tryBin(bins.get((first + i) % bins.size()), kind);
    }
    Group bin = entry;
    if (bin == null) {
      urgency[kind.index()] += IMPATIENCE * urgency[kind.index()] + LEAST_IMPATIENCE;
      return;
    }
    Collections.swap(loose, place, loose.size() - 1);
    loose.remove(loose.size() - 1);
    for (int box = bin.boxes.size() - 1; box >= 0; box--) {
      if ((displaced >> box & 1) != 0) {
        loose.add(bin.boxes.remove(box));
      }
    }
    insert(bin.boxes, kind);
    bin.loading = Optional.empty();
    if (patterns.hasPrices() && patterns.wants(bin.fitter.hold, bin.boxes)) {
      bin.loading = bin.fitter.load(bin.boxes, hand);
      bin.loading.ifPresent(harvest::add);
    }
  }

  /** Adds a box in the cargo's order, and returns its place. */
  private static int insert(List<Kind> boxes, Kind kind) {
    int at = boxes.size();
    while (at > 0 && boxes.get(at - 1).index() > kind.index()) {
      at--;
    }
    boxes.add(at, kind);
    return at;
  }

  private void tryBin(Group bin, Kind kind) {
    staying.clear();
    staying.add(kind);
    lastLook = looks + MOST_LOOKS_PER_BIN;
    if (bin.boxes.size() <= Puzzle.MOST_BOXES && bin.fitter.fits(staying, kind.hash(), hand)) {
      choose(bin, 0, 0, 0, kind.hash(), kind.volume());
    }
  }

  /** Lets each of the bin's boxes from {@code next} on stay if it can, and then tries it gone. */
  private void choose(Group bin, int next, int gone, double loss, long hash, double volume) {
    if (++looks > lastLook || loss >= leastLoss || hand.work() > lastWork) {
      return;
    }
    if (next == bin.boxes.size()) {
      leastLoss = loss;
      entry = bin;
      displaced = gone;
      return;
    }
    Kind kind = bin.boxes.get(next);
    boolean twinIsGone =
        next > 0 && (gone >> next - 1 & 1) != 0 && bin.boxes.get(next - 1).index() == kind.index();
    if (!twinIsGone && volume + kind.volume() <= bin.fitter.capacity) {
      int at = insert(staying, kind);
      if (bin.fitter.fits(staying, hash + kind.hash(), hand)) {
        choose(bin, next + 1, gone, loss, hash + kind.hash(), volume + kind.volume());
      }
      staying.remove(at);
    }
    choose(bin, next + 1, gone | 1 << next, loss + urgency[kind.index()], hash, volume);
  }
}
