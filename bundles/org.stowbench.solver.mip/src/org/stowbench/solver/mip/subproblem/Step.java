package org.stowbench.solver.mip.subproblem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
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

/** The model of one step: some copies around fixed placements, starting from a plan to beat. */
final class Step {
  /** The push towards the origin weighs this little beside a rise of the same length. */
  private static final BigDecimal SIDEWAYS = new BigDecimal("0.1");

  private static final MathContext WEIGHT_DIGITS = new MathContext(2);
  private static final int WEIGHT_DECIMALS = 3;

  private final Scope scope;
  private final Goal goal;
  private List<PackedBin> best;
  private boolean improved;

  Step(Scope scope, Goal goal, List<PackedBin> start) {
    this.scope = scope;
    this.goal = goal;
    best = start;
  }

  List<PackedBin> best() {
    return best;
  }

  /** Whether the model beat the start. */
  boolean isImproved() {
    return improved;
  }

  /** Returns whether the search came to its end within the budget. */
  boolean solve(Budget budget) {
    try {
      Formulation formulation =
          new Formulation(
              scope, new Style(false, true, true, false), Mesh.of(scope, best), budget::isOver);
      Program program = formulation.program();
      formulation.suggest(best);
      Linear cost = cost(formulation);
      BigDecimal start = program.hinted().value(cost);
      program.require(cost.atMost(start));
      Search search = new Search(formulation, cost, new CpSat(true), plan -> best = plan);
      List<PackedBin> first = best;
      boolean exhausted = search.exhaust(budget, true);
      improved = search.reached().filter(reached -> reached.compareTo(start) < 0).isPresent();
      best = improved ? Settling.of(scope.problem(), scope.kept(), best) : first;
      return exhausted;
    } catch (Abandoned abandoned) {
      return false;
    }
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
    BigDecimal start = kept;
    for (Cargo piece : formulation.loose()) {
      Linear high = piece.high(Axis.Z).plus(storey(formulation, piece));
      program.require(high.atMost(top), formulation.placed(piece));
      start = hinted.isSet(formulation.placed(piece)) ? start.max(hinted.value(high)) : start;
    }
    program.hint(top, start);
    return top;
  }
}
