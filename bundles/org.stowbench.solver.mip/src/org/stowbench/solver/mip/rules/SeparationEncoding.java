package org.stowbench.solver.mip.rules;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.solver.mip.encoding.BinPool;
import org.stowbench.solver.mip.encoding.CandidateBin;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;

/** Each bin is given to at most one group. */
public final class SeparationEncoding implements Encoding {

  @Override
  public Fidelity encode(BinPool pool, ActiveRule rule) {
    Model model = pool.model();
    for (CandidateBin candidate : pool.candidates()) {
      Map<String, Flag> owners = new LinkedHashMap<>();
      for (Piece piece : candidate.pieces()) {
        piece
            .item()
            .group()
            .ifPresent(
                group ->
                    model.requireAny(
                        List.of(owners.computeIfAbsent(group, unseen -> model.flag("group"))),
                        candidate.holds(piece)));
      }
      model.require(Linear.sum(owners.values(), Flag::count).atMost(BigDecimal.ONE));
    }
    return Fidelity.EXACT;
  }
}
