package org.stowbench.solver.bkph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Objective;
import org.stowbench.core.solve.Run;

/** The scheme of 3BKP-H: the best of the first orders, and then orders by changing scores. */
final class Search {
  private static final int WIDEST_CLUSTER = 100;

  private final Cargo cargo;
  private final Settings settings;
  private final Run run;
  private final Packer packer;
  private final Balancer balancer;
  private final Random random;
  private Tuning tuning;
  private double offeredProfit;

  /** The paper's best solution, by merit. It need not be feasible. */
  private @Nullable Packing best;

  /** The best solution once it is balanced, if it can be. */
  private Optional<List<Stow>> bestBalanced = Optional.empty();

  /** The most valuable solution that was feasible as the method built it. */
  private @Nullable Packing answer;

  Search(Cargo cargo, Settings settings, Run run) {
    this.cargo = cargo;
    this.settings = settings;
    this.run = run;
    packer = new Packer(cargo, run);
    balancer = new Balancer(settings.integer("rounds"), run);
    random = new Random(run.limits().seed());
    tuning = Tuning.of(settings);
  }

  /** Searches until the run is over, and gives the greatest profit that it has offered. */
  double run() {
    tryFirstOrders();
    Scores scores = new Scores(cargo, settings.decimal("loadedFactor").doubleValue());
    scores.initialise(wellLoaded(Objects.requireNonNull(best)));
    long patience = settings.integer("patience");
    long pairs = (long) Math.ceil(settings.decimal("swaps").doubleValue() * cargo.size());
    long iterations = 0;
    long restarts = 0;
    for (long idle = 0; !run.shouldStop(); iterations++) {
      Packing current = pack(scores.order());
      idle = consider(current) ? 0 : idle + 1;
      if (idle >= patience
          || !scores.update(wellLoaded(current), tuning.decrease(), tuning.increase())) {
        scores.initialise(wellLoaded(Objects.requireNonNull(best)));
        scores.swapAtRandom(pairs, random);
        retune();
        restarts++;
        idle = 0;
      }
    }
    run.note("Iterations", iterations + ", with " + restarts + " restarts");
    return offeredProfit;
  }

  /**
   * The paper's PCH. It names no width for the clusters, so every one is tried unless one is set.
   */
  private void tryFirstOrders() {
    int widest = settings.has("cluster") ? (int) settings.integer("cluster") : WIDEST_CLUSTER;
    int narrowest = settings.has("cluster") ? widest : 1;
    for (int percent = widest; percent >= narrowest; percent--) {
      for (Ordering ordering : Ordering.ALL) {
        consider(pack(ordering.of(cargo, percent)));
        if (run.shouldStop()) {
          return;
        }
      }
    }
  }

  private Packing pack(int[] order) {
    return Packing.of(cargo, packer.pack(order, List.of()));
  }

  /** With bins to spare nothing is left out, so the boxes of the last bin count as not loaded. */
  private BitSet wellLoaded(Packing packing) {
    List<Stow> stows = packing.stows();
    boolean spareLast = cargo.instance().objective() == Objective.MIN_COST && stows.size() > 1;
    return Packing.boxes(spareLast ? stows.subList(0, stows.size() - 1) : stows);
  }

  /** Balances a solution if it matters, offers it if it is the best, and says if its merit is. */
  private boolean consider(Packing current) {
    Packing leader = best;
    Packing known = answer;
    boolean leads = leader == null || current.hasMoreMeritThan(leader, tuning.imbalanceWeight());
    boolean valuable = known == null || current.isWorthMoreThan(known);
    if (!leads && !valuable) {
      return false;
    }
    Optional<List<Balancer.Balanced>> balanced = balance(current);
    if (valuable && balanced.isPresent()) {
      answer = current;
      offer(balanced.get());
    } else if (leads && known == null) {
      offer(trim(current));
    }
    if (leads) {
      best = current;
      bestBalanced = balanced.map(Search::stows);
    }
    return leads;
  }

  private Optional<List<Balancer.Balanced>> balance(Packing packing) {
    List<Balancer.Balanced> bins = new ArrayList<>();
    for (Stow stow : packing.stows()) {
      Optional<Balancer.Balanced> balanced = balancer.balance(stow, stow.blocks().size());
      if (balanced.isEmpty()) {
        return Optional.empty();
      }
      bins.add(balanced.get());
    }
    return Optional.of(bins);
  }

  /**
   * A stand-in until the method finds a feasible solution, which it may never do: each bin gives up
   * its last boxes until it can be balanced, and those go into further bins while there are any.
   */
  private List<Balancer.Balanced> trim(Packing packing) {
    List<Balancer.Balanced> bins = new ArrayList<>();
    List<Stow> stows = packing.stows();
    while (!stows.isEmpty()) {
      int before = bins.size();
      stows.forEach(stow -> trim(stow).ifPresent(bins::add));
      BitSet loaded = Packing.boxes(stows(bins));
      int[] rest = IntStream.range(0, cargo.size()).filter(box -> !loaded.get(box)).toArray();
      stows = bins.size() == before ? List.of() : packer.pack(rest, stows(bins));
    }
    return bins;
  }

  private Optional<Balancer.Balanced> trim(Stow stow) {
    Optional<Balancer.Balanced> balanced = Optional.empty();
    for (int count = stow.blocks().size();
        count > 0 && balanced.isEmpty();
        count -= 1 + count / (run.isOver() ? 4 : 50)) {
      balanced = balancer.balance(stow, count);
    }
    return balanced;
  }

  private static List<Stow> stows(List<Balancer.Balanced> bins) {
    return bins.stream().map(Balancer.Balanced::stow).toList();
  }

  private void offer(List<Balancer.Balanced> bins) {
    offeredProfit = Math.max(offeredProfit, Packing.of(cargo, stows(bins)).profit());
    run.offer(bins.stream().map(Balancer.Balanced::packed).toList());
  }

  /**
   * The parameter update: bolder while the best solution is infeasible, calmer once it is central.
   */
  private void retune() {
    if (bestBalanced.isEmpty()) {
      tuning = tuning.times(2);
    } else if (bestBalanced.get().stream()
        .allMatch(stow -> stow.hold().domain().isLimited() && stow.isWellCentred())) {
      tuning = tuning.times(0.5);
    }
  }
}
