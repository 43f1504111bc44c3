package org.stowbench.solver.mip.encoding;

import java.math.BigDecimal;
import java.util.function.Function;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Pose;
import org.stowbench.solver.mip.linear.Linear;

/**
 * One copy of an item in the model. Lengths are in the instance's units, and positions are relative
 * to whichever bin holds it. Clients do not implement this interface.
 */
public interface Piece {

  Item item();

  /** Whether its bin, position and pose are given, so that its sums are constants. */
  boolean isKept();

  Linear low(Axis axis);

  Linear high(Axis axis);

  Linear extent(Axis axis);

  /** The position of its centre of mass. */
  Linear centre(Axis axis);

  /** The value for the pose that it takes. */
  Linear byPose(Function<Pose, BigDecimal> value);
}
