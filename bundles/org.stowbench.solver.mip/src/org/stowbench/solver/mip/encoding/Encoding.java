package org.stowbench.solver.mip.encoding;

import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.rule.ActiveRule;

/**
 * A rule as constraints of the exact model. Its id in {@code plugin.xml} is the rule's id. Every
 * plan still passes the rule's own check, so a wrong encoding cannot yield an invalid plan; but one
 * that cuts off valid plans, and does not say so, yields a false proof.
 */
@FunctionalInterface
public interface Encoding {
  ExtensionPoint<Encoding> POINT =
      new ExtensionPoint<>("org.stowbench.solver.mip.encodings", "encoding", Encoding.class);

  /**
   * Adds the rule's constraints for one type of bin. They must bind only pieces that are in it.
   *
   * @return how true the constraints are to the rule
   */
  Fidelity encode(BinPool pool, ActiveRule rule);
}
