package org.stowbench.solver.mip.rules;

import java.util.List;
import org.stowbench.core.model.Axis;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.solver.mip.encoding.BinPool;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Flag;

/**
 * A piece of a later stop is beside, behind or under an earlier one, or both nearer the door and
 * higher.
 */
public final class UnloadOrderEncoding implements Encoding {

  @Override
  public Fidelity encode(BinPool pool, ActiveRule rule) {
    List<Piece> pieces =
        pool.pieces().stream().filter(piece -> piece.item().stop().isPresent()).toList();
    for (Piece early : pieces) {
      for (Piece late : pieces) {
        if (early.item().stop().getAsInt() < late.item().stop().getAsInt()
            && !(early.isKept() && late.isKept())) {
          keepClear(pool, early, late);
        }
      }
    }
    return Fidelity.EXACT;
  }

  private static void keepClear(BinPool pool, Piece early, Piece late) {
    Flag together = pool.together(early, late);
    if (together.isNever()) {
      return;
    }
    for (Axis axis : List.of(Axis.X, Axis.Z)) {
      pool.model()
          .requireAny(
              List.of(
                  pool.before(early, late, Axis.Y),
                  pool.before(late, early, Axis.Y),
                  pool.before(late, early, Axis.X),
                  pool.before(late, early, Axis.Z),
                  pool.before(early, late, axis)),
              together);
    }
  }
}
