package org.stowbench.solver.mip.subproblem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Vector;
import org.stowbench.solver.mip.formulation.Cargo;
import org.stowbench.solver.mip.formulation.Formulation;
import org.stowbench.solver.mip.formulation.Mesh;
import org.stowbench.solver.mip.formulation.Scope;
import org.stowbench.solver.mip.formulation.Search;
import org.stowbench.solver.mip.formulation.Settling;
import org.stowbench.solver.mip.formulation.Style;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.program.Abandoned;
import org.stowbench.solver.mip.program.CpSat;
import org.stowbench.solver.mip.program.Divisors;
import org.stowbench.solver.mip.program.Program;
import org.stowbench.solver.mip.program.Solution;

/** The model of one step: some copies around fixed placements, perhaps with a plan to beat. */
final class Step {
  /** The push towards the origin weighs this little beside a rise of the same length. */
  private static final BigDecimal SIDEWAYS = new BigDecimal("0.1");

  private static final MathContext WEIGHT_DIGITS = new MathContext(2);
  private static final int WEIGHT_DECIMALS = 3;
  private static final Duration LEAST_FOR_A_MODEL = Duration.ofMillis(15);
  private static final Style STYLE = new Style(false, true, true, false);

  private final Scope scope;
  private final Goal goal;
  private final Optional<List<PackedBin>> start;
  private List<PackedBin> newest = List.of();

  /**
   * How a search ended.
   *
   * @param plan the best that it found; if there was a start, only one that beats it
   * @param exhausted whether it came to its end within the budget
   */
  record Result(Optional<List<PackedBin>> plan, boolean exhausted) {
    static final Result NOTHING = new Result(Optional.empty(), false);

    /** Whether more time might still bring a first plan. */
    boolean isOpen() {
      return plan.isEmpty() && !exhausted;
    }

    boolean isImpossible() {
      return plan.isEmpty() && exhausted;
    }
  }

  Step(Scope scope, Goal goal, Optional<List<PackedBin>> start) {
    this.scope = scope;
    this.goal = goal;
    this.start = start;
  }

  Result solve(Budget budget) {
    if (budget.isOver()
        || budget
            .limits()
            .time()
            .filter(time -> time.compareTo(LEAST_FOR_A_MODEL) < 0)
            .isPresent()) {
      return Result.NOTHING;
    }
    try {
      Mesh mesh = Mesh.of(scope, start.orElse(List.of()));
      Formulation formulation = new Formulation(scope, STYLE, mesh, budget::isOver);
      return formulation.loose().isEmpty() && start.isEmpty()
          ? new Result(Optional.empty(), true)
          : search(formulation, budget);
    } catch (Abandoned abandoned) {
      // So that a model which is too large is not tried again for ever.
      budget.spend(abandoned.isTooLarge() ? budget.limits().work().orElse(0) : 0);
      return Result.NOTHING;
    }
  }

  private Result search(Formulation formulation, Budget budget) {
    Program program = formulation.program();
    start.ifPresent(formulation::suggest);
    Linear cost = cost(formulation);
    Optional<BigDecimal> toBeat = start.map(plan -> program.hinted().value(cost));
    toBeat.ifPresent(limit -> program.require(cost.atMost(limit)));
    Search search = new Search(formulation, cost, new CpSat(true), plan -> newest = plan);
    boolean exhausted = search.exhaust(budget, true);
    return new Result(
        search
            .reached()
            .filter(reached -> toBeat.map(limit -> reached.compareTo(limit) < 0).orElse(true))
            .map(reached -> Settling.of(scope.problem(), scope.kept(), newest)),
        exhausted);
  }

  private Linear cost(Formulation formulation) {
    Linear missing =
        Linear.sum(
            formulation.loose(),
            piece -> formulation.placed(piece).not().times(piece.item().volume()));
    if (goal == Goal.MOST_VOLUME) {
      return missing;
    }
    Linear levels = Linear.sum(formulation.loose(), piece -> lowness(formulation, piece));
    Linear rest =
        goal == Goal.LOW_COLUMN
            ? top(formulation).plus(levels)
            : inTurn(
                Linear.sum(formulation.berths(), berth -> berth.used().times(berth.bin().cost())),
                levels);
    return inTurn(
        Linear.sum(formulation.loose(), piece -> formulation.placed(piece).not().count()), rest);
  }

  /** A cost in which any change of the first outweighs all of the second. */
  private static Linear inTurn(Linear first, Linear second) {
    BigDecimal least = Divisors.greatest(first.terms().stream().map(Linear.Term::factor).toList());
    BigInteger weight =
        Divisors.floor(second.most().subtract(second.least()), least).add(BigInteger.ONE);
    return first.times(new BigDecimal(weight)).plus(second);
  }

  /**
   * Rewarding each filled slice by its depth comes to charging each item its volume times its z.
   */
  private Linear lowness(Formulation formulation, Cargo piece) {
    Vector floor = formulation.berths().get(0).bin().size();
    BigDecimal weight =
        piece
            .item()
            .volume()
            .divide(floor.x().multiply(floor.y()), WEIGHT_DIGITS)
            .setScale(WEIGHT_DECIMALS, RoundingMode.UP);
    Linear middle = piece.low(Axis.Z).plus(piece.extent(Axis.Z).times(new BigDecimal("0.5")));
    return middle
        .plus(storey(formulation, piece))
        .plus(piece.low(Axis.X).plus(piece.low(Axis.Y)).times(SIDEWAYS))
        .times(weight);
  }

  /** The height of the floor of the piece's bin, in the column of all bins. */
  private static Linear storey(Formulation formulation, Cargo piece) {
    return Linear.sum(
        formulation.places(piece),
        berth -> berth.holds(piece).times(storey(formulation, berth.number())));
  }

  private static BigDecimal storey(Formulation formulation, int bin) {
    return formulation.berths().subList(0, bin).stream()
        .map(berth -> berth.bin().size().z())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private Linear top(Formulation formulation) {
    Program program = formulation.program();
    int last = scope.kept().size() - 1;
    BigDecimal kept =
        last < 0
            ? BigDecimal.ZERO
            : storey(formulation, last).add(scope.problem().load(scope.kept().get(last)).height());
    Linear top =
        program.number(
            "top",
            kept,
            storey(formulation, formulation.berths().size()),
            formulation.mesh().base());
    Solution hinted = program.hinted();
    BigDecimal atStart = kept;
    for (Cargo piece : formulation.loose()) {
      Linear high = piece.high(Axis.Z).plus(storey(formulation, piece));
      program.require(high.atMost(top), formulation.placed(piece));
      atStart = hinted.isSet(formulation.placed(piece)) ? atStart.max(hinted.value(high)) : atStart;
    }
    if (start.isPresent()) {
      program.hint(top, atStart);
    }
    return top;
  }
}
