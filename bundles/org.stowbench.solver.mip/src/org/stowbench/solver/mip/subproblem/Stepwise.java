package org.stowbench.solver.mip.subproblem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stowbench.core.Decimals;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.solve.Run;
import org.stowbench.solver.mip.formulation.Scope;
import org.stowbench.solver.mip.program.NativeLibrary;

/**
 * A plan that grows a few copies at a time, and is valid after every step. Each step solves the
 * exact model, with all the problem's rules, for its copies around the placements so far.
 *
 * <p>A step may start from a first fit, which stands if its budget yields nothing better. If it
 * does not, it takes as much of the run's budget as the model needs for a plan, and first fit only
 * does the steps that are left when that is used up.
 */
public final class Stepwise {
  /** The most copies that can be given their first fit within a stop's grace. */
  private static final int MOST_COPIES = 5_000;

  private final Problem problem;
  private final Stepping stepping;
  private final Lattice lattice;
  private final int narrowest;
  private final List<FirstFit> bins = new ArrayList<>();

  /** Starts from the problem's kept placements. */
  public Stepwise(Problem problem, Stepping stepping) {
    this.problem = problem;
    this.stepping = stepping;
    // A centred box may need half a step.
    boolean balanced =
        problem.instance().bins().stream()
            .flatMap(bin -> problem.rules(bin).stream())
            .anyMatch(active -> active.rule().isCurable());
    lattice = Lattice.refined(problem, balanced ? 1 : 0);
    narrowest =
        IntStream.range(0, problem.instance().items().size())
            .flatMap(
                item ->
                    lattice.shapes(item).stream()
                        .mapToInt(
                            shape ->
                                Math.min(shape.height(), Math.min(shape.length(), shape.width()))))
            .min()
            .orElse(1);
    adopt(problem.kept());
  }

  /** Why a solver that packs in steps cannot take the problem on this computer, if it cannot. */
  public static Optional<String> refusal(Problem problem) {
    long copies =
        problem.instance().items().stream().filter(problem::fits).mapToLong(Item::quantity).sum();
    return copies > MOST_COPIES
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "it packs at most %,d copies, and the instance has %,d. Use the solver auto.",
                MOST_COPIES,
                copies))
        : NativeLibrary.fault();
  }

  /** One element for each copy that fits a bin and is not kept, in the instance's order. */
  public static List<Item> copies(Problem problem) {
    Tally kept = Tally.of(problem, problem.kept());
    return problem.instance().items().stream()
        .filter(problem::fits)
        .flatMap(
            item -> Collections.nCopies((int) (item.quantity() - kept.placed(item)), item).stream())
        .toList();
  }

  /** The plan so far. */
  public List<PackedBin> bins() {
    return bins.stream().map(FirstFit::packed).toList();
  }

  /**
   * Packs the copies in steps of this size, and offers the plan after each. A step gets an equal
   * share of the budget that is left, so what an easy one saves goes to the later ones.
   */
  public void addAll(List<Item> copies, int size, Goal goal) {
    Run run = stepping.run();
    for (int from = 0; from < copies.size() && !stepping.isPastGrace(); from += size) {
      int stepsLeft = (copies.size() - from + size - 1) / size;
      add(
          copies.subList(from, Math.min(copies.size(), from + size)),
          goal,
          stepping.budget().share(1.0 / stepsLeft));
      if (!run.isOver()) {
        offer(run);
      }
    }
    offer(run);
    stepping.report();
  }

  /** A kept bin may be out of balance until a step mends it. */
  private void offer(Run run) {
    if (problem.kept().isEmpty() || Plans.judge(problem, bins()).isValid()) {
      run.offer(bins());
    }
  }

  /**
   * One step.
   *
   * @param copies in the order in which first fit is to try them
   */
  public void add(List<Item> copies, Goal goal, Budget budget) {
    if (stepping.startsFromFirstFit()) {
      improveOnFirstFit(copies, goal, budget);
    } else {
      addByModel(copies, goal, budget);
    }
  }

  /**
   * Fills in one copy, and returns whether it found a place. Where steps start from a first fit,
   * that is final, and takes nothing of the budget.
   */
  public boolean fillIn(Item item, Goal goal, Budget budget) {
    return stepping.startsFromFirstFit() ? fit(item) : addByModel(List.of(item), goal, budget);
  }

  private void improveOnFirstFit(List<Item> copies, Goal goal, Budget budget) {
    List<PackedBin> kept = bins();
    List<Scope.Copy> loose = new ArrayList<>();
    for (Item item : copies) {
      loose.add(new Scope.Copy(item, fit(item) && (goal != Goal.MOST_VOLUME || loose.isEmpty())));
    }
    List<Bin> fresh =
        new ArrayList<>(
            bins().subList(kept.size(), bins.size()).stream()
                .map(packed -> problem.bin(packed.bin()))
                .toList());
    loose.stream()
        .filter(copy -> !copy.needed())
        .findFirst()
        .flatMap(copy -> stocked(copy.item()).stream().findFirst())
        .ifPresent(fresh::add);
    Step.Result result =
        kept.isEmpty() && fresh.isEmpty()
            ? Step.Result.NOTHING
            : new Step(scope(kept, loose, fresh), goal, Optional.of(bins())).solve(budget);
    result.plan().ifPresent(this::adopt);
    stepping.count(result.plan().isPresent(), result.exhausted());
  }

  /** Returns whether any copy was placed. */
  private boolean addByModel(List<Item> copies, Goal goal, Budget budget) {
    int needed = goal == Goal.MOST_VOLUME ? 1 : copies.size();
    Step.Result result = persist(copies, needed, goal, budget);
    if (result.isImpossible() && needed > 1) {
      result = persist(copies, 0, goal, budget);
    }
    long before = placed();
    if (result.isOpen()) {
      copies.forEach(this::fit);
    }
    result.plan().ifPresent(this::adopt);
    boolean any = placed() > before;
    if (any) {
      stepping.count(!result.isOpen(), result.exhausted());
    }
    return any;
  }

  /** Solves with ever more of the run's budget, until there is a plan or none can come. */
  private Step.Result persist(List<Item> copies, int needed, Goal goal, Budget first) {
    if (stepping.budget().isOver()) {
      return Step.Result.NOTHING;
    }
    List<Scope.Copy> loose =
        IntStream.range(0, copies.size())
            .mapToObj(index -> new Scope.Copy(copies.get(index), index < needed))
            .toList();
    Step step = new Step(scope(bins(), loose, enoughBins(copies)), goal, Optional.empty());
    Budget budget = first;
    Step.Result result = step.solve(budget);
    while (result.isOpen() && !stepping.budget().isOver()) {
      budget = stepping.budget().twice(budget);
      result = step.solve(budget);
    }
    return result;
  }

  private Scope scope(List<PackedBin> kept, List<Scope.Copy> loose, List<Bin> fresh) {
    List<Item> order = loose.stream().map(Scope.Copy::item).toList();
    Comparator<Scope.Copy> byItem = Comparator.comparingInt(copy -> order.indexOf(copy.item()));
    return new Scope(
        problem,
        kept,
        loose.stream().sorted(byItem.thenComparing(copy -> !copy.needed())).toList(),
        fresh);
  }

  /** Of each type, an empty bin for every copy that fits it, while the stock lasts. */
  private List<Bin> enoughBins(List<Item> copies) {
    Map<Bin, Integer> wanted = new LinkedHashMap<>();
    copies.forEach(item -> stocked(item).forEach(bin -> wanted.merge(bin, 1, Integer::sum)));
    int most = problem.instance().objective() == Objective.MIN_HEIGHT ? 1 : copies.size();
    List<Bin> fresh = new ArrayList<>();
    wanted.forEach(
        (bin, count) ->
            fresh.addAll(
                Collections.nCopies((int) Math.min(Math.min(count, most), spare(bin)), bin)));
    return fresh;
  }

  private long placed() {
    return bins.stream().mapToLong(bin -> bin.packed().placements().size()).sum();
  }

  /** How many more bins of the type may be opened. */
  private long spare(Bin bin) {
    return problem.instance().stock(bin)
        - bins.stream().filter(open -> open.packed().bin().equals(bin.id())).count();
  }

  /** Places one copy by first fit alone, in a new bin if need be, and returns whether it could. */
  private boolean fit(Item item) {
    int index = problem.itemIndex(item.id());
    if (bins.stream().anyMatch(bin -> bin.add(index))) {
      return true;
    }
    for (Bin bin : stocked(item)) {
      FirstFit opened =
          new FirstFit(
              lattice, new PackedBin(bin.id(), problem.fixedShelves(bin), List.of()), narrowest);
      if (opened.add(index)) {
        return bins.add(opened);
      }
    }
    return false;
  }

  /** The types of bin that could be opened for the item, the cheapest by volume first. */
  private List<Bin> stocked(Item item) {
    if (problem.instance().objective() == Objective.MIN_HEIGHT && !bins.isEmpty()) {
      return List.of();
    }
    return problem.instance().bins().stream()
        .filter(bin -> problem.fits(item, bin) && spare(bin) > 0)
        .sorted(Comparator.comparing(bin -> Decimals.ratio(bin.cost(), bin.volume())))
        .toList();
  }

  private void adopt(List<PackedBin> plan) {
    List<FirstFit> before = List.copyOf(bins);
    bins.clear();
    for (PackedBin packed : plan) {
      int index = bins.size();
      boolean same = index < before.size() && before.get(index).packed().equals(packed);
      bins.add(
          same
              ? before.get(index)
              : new FirstFit(lattice, Plans.inLoadingOrder(problem, packed), narrowest));
    }
  }
}
