package org.stowbench.solver.mip.linear;

import java.math.BigDecimal;
import java.util.Collection;

/**
 * A model being built. What the variables' ranges already decide costs nothing, so a caller needs
 * no special case for constants. A constraint with more digits than a back end can hold is
 * weakened, never tightened. Names show in exported files, and need not be unique. Clients do not
 * implement this interface.
 */
public interface Model {

  Flag flag(String name);

  /** A new multiple of {@code step} from {@code least} to {@code most}. */
  Linear number(String name, BigDecimal least, BigDecimal most, BigDecimal step);

  /** The condition holds whenever all the flags are set. */
  void require(Condition condition, Flag... when);

  /** One of the options is set whenever all the flags are. */
  void requireAny(Collection<Flag> options, Flag... when);

  /**
   * A flag that can be set only if all the conditions hold. It need not be set when they do, which
   * makes it cheaper than {@link #whether}.
   */
  Flag implying(String name, Condition... conditions);

  /** A flag that is set exactly if the condition holds. */
  Flag whether(Condition condition);

  /** A flag that is set exactly if all of these are. */
  Flag all(Flag... flags);

  /** The first sum if the flag is set, and otherwise the second. */
  Linear choose(Flag flag, Linear ifSet, Linear otherwise);

  /** The product. Linear back ends pay for it with a flag for each binary digit of one factor. */
  Linear product(Linear one, Linear other);
}
