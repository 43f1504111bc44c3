package org.stowbench.solver.mip.rules;

import java.math.BigDecimal;
import java.util.List;
import org.stowbench.core.model.Axis;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.core.rule.Hint;
import org.stowbench.solver.mip.encoding.BinPool;
import org.stowbench.solver.mip.encoding.CandidateBin;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.solver.mip.linear.Linear;

/** Balance and axle loads: each limit is linear in a bin's weight and moments. */
public final class MassEncoding implements Encoding {

  @Override
  public Fidelity encode(BinPool pool, ActiveRule rule) {
    if (pool.pieces().stream().allMatch(piece -> piece.item().weight().signum() == 0)) {
      return Fidelity.EXACT;
    }
    Fidelity fidelity = Fidelity.EXACT;
    for (Hint.MassLimit limit : Hints.of(rule, Hint.MassLimit.class)) {
      List<Axis> axes =
          Axis.ALL.stream().filter(axis -> limit.direction().along(axis).signum() != 0).toList();
      BigDecimal offset =
          axes.stream()
              .map(axis -> limit.direction().along(axis).abs().multiply(pool.drift(axis)))
              .reduce(limit.offset(), BigDecimal::add);
      for (CandidateBin candidate : pool.candidates()) {
        Linear moment =
            Linear.sum(axes, axis -> candidate.moment(axis).times(limit.direction().along(axis)));
        pool.model()
            .require(moment.minus(candidate.weight().times(offset)).atMost(limit.allowance()));
      }
      fidelity = fidelity.fineAlong(axes.toArray(Axis[]::new));
    }
    return fidelity;
  }
}
