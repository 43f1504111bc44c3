package org.stowbench.solver.mip.rules;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.solver.mip.encoding.Hold;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.encoding.Slot;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;

/** Each bin is given to at most one group. */
public final class SeparationEncoding implements Encoding {

  @Override
  public Fidelity encode(Hold hold, ActiveRule rule) {
    Model model = hold.model();
    for (Slot slot : hold.slots()) {
      Map<String, Flag> owners = new LinkedHashMap<>();
      for (Piece piece : slot.pieces()) {
        piece
            .item()
            .group()
            .ifPresent(
                group ->
                    model.requireAny(
                        List.of(owners.computeIfAbsent(group, unseen -> model.flag("group"))),
                        slot.holds(piece)));
      }
      model.require(Linear.sum(owners.values(), Flag::count).atMost(BigDecimal.ONE));
    }
    return Fidelity.EXACT;
  }
}
