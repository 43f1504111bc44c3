package org.stowbench.solver.mip.rules;

import java.math.BigDecimal;
import java.util.List;
import org.stowbench.core.model.Axis;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.solver.mip.encoding.Hold;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Linear;

/** Each x and y equals a multiple of the step. */
public final class GridEncoding implements Encoding {

  @Override
  public Fidelity encode(Hold hold, ActiveRule rule) {
    BigDecimal step = rule.settings().decimal("step");
    for (Piece piece : hold.pieces()) {
      for (Axis axis : List.of(Axis.X, Axis.Y)) {
        Linear low = piece.low(axis);
        if (!isMultiple(low, step)) {
          Linear line = hold.model().number("line", low.least().subtract(step), low.most(), step);
          hold.model().require(low.equalTo(line), hold.holds(piece));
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
