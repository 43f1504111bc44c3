package org.stowbench.solver.mip.subproblem;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.solve.Run;
import org.stowbench.core.verify.Tally;
import org.stowbench.solver.mip.formulation.Scope;
import org.stowbench.solver.mip.program.NativeLibrary;

/**
 * A plan that grows a few copies at a time. Each step solves the exact model, with all the
 * problem's rules, for its copies around the placements so far. The model starts from a first fit,
 * which stands if the step's budget yields nothing better; so the plan is valid after every step,
 * however little time there is.
 */
public final class Stepwise {
  /** The most copies that can be given their first fit within a stop's grace. */
  private static final int MOST_COPIES = 5_000;

  private static final Duration LEAST_FOR_A_MODEL = Duration.ofMillis(15);

  private static final double USABLE = 0.96;

  private final Problem problem;
  private final Lattice lattice;
  private final int narrowest;
  private final List<FirstFit> bins = new ArrayList<>();
  private int steps;
  private int improved;
  private int finished;

  /** Starts from the problem's kept placements. */
  public Stepwise(Problem problem) {
    this.problem = problem;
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
   * share of the budget that is left, so what an easy one saves goes to the later ones. When the
   * run is over, the remaining copies get their first fit.
   */
  public void addAll(List<Item> copies, int size, Goal goal, Run run) {
    Budget budget = Budget.of(run).share(USABLE);
    Grace grace = new Grace(run);
    for (int from = 0; from < copies.size() && !grace.isOver(); from += size) {
      int stepsLeft = (copies.size() - from + size - 1) / size;
      add(
          copies.subList(from, Math.min(copies.size(), from + size)),
          goal,
          budget.share(1.0 / stepsLeft));
      if (!run.isOver()) {
        offer(run);
      }
    }
    offer(run);
    run.note(
        "Steps",
        String.format(
            Locale.ROOT,
            "%,d; the model improved on first fit in %,d, and was solved to the end in %,d",
            steps,
            improved,
            finished));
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
    List<PackedBin> kept = bins();
    List<Scope.Copy> loose = new ArrayList<>();
    for (Item item : copies) {
      loose.add(new Scope.Copy(item, fit(item) && (goal != Goal.MOST_VOLUME || loose.isEmpty())));
    }
    steps++;
    if (budget.isOver()
        || budget
            .limits()
            .time()
            .filter(time -> time.compareTo(LEAST_FOR_A_MODEL) < 0)
            .isPresent()) {
      return;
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
    if (kept.isEmpty() && fresh.isEmpty()) {
      return;
    }
    loose.sort(
        Comparator.<Scope.Copy>comparingInt(copy -> copies.indexOf(copy.item()))
            .thenComparing(copy -> !copy.needed()));
    Step step = new Step(new Scope(problem, kept, loose, fresh), goal, bins());
    finished += step.solve(budget) ? 1 : 0;
    if (step.isImproved()) {
      improved++;
      adopt(step.best());
    }
  }

  /** Places one copy by first fit alone, in a new bin if need be, and returns whether it could. */
  public boolean fit(Item item) {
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
        .filter(bin -> problem.fits(item, bin))
        .filter(
            bin ->
                bins.stream().filter(open -> open.packed().bin().equals(bin.id())).count()
                    < problem.instance().stock(bin))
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
