package org.stowbench.solver.mip.rules;

import java.math.BigDecimal;
import java.util.List;
import org.stowbench.core.model.Axis;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.solver.mip.encoding.BinPool;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Linear;

/** Each x and y equals a multiple of the step. */
public final class GridEncoding implements Encoding {

  @Override
  public Fidelity encode(BinPool pool, ActiveRule rule) {
    BigDecimal step = rule.settings().decimal("step");
    for (Piece piece : pool.pieces()) {
      for (Axis axis : List.of(Axis.X, Axis.Y)) {
        Linear low = piece.low(axis);
        if (!isMultiple(low, step)) {
          Linear line = pool.model().number("line", low.least().subtract(step), low.most(), step);
          pool.model().require(low.equalTo(line), pool.holds(piece));
        }
      }
    }
    return Fidelity.EXACT;
  }

  private static boolean isMultiple(Linear sum, BigDecimal step) {
    return sum.constant().remainder(step).signum() == 0
        && sum.terms().stream().allMatch(term -> term.factor().remainder(step).signum() == 0);
  }
}
