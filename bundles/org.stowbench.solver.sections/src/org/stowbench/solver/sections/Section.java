package org.stowbench.solver.sections;

import java.math.BigDecimal;
import java.util.List;
import org.stowbench.core.model.Placement;
import org.stowbench.core.rule.Load;

/**
 * A packed layer of a pallet.
 *
 * @param placements from its own floor
 * @param height the highest top
 */
record Section(List<Placement> placements, BigDecimal height, BigDecimal weight) {

  static Section of(Load load) {
    return new Section(load.packed().placements(), load.height(), load.weight());
  }
}
