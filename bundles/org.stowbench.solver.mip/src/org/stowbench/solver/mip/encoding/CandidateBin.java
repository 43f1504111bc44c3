package org.stowbench.solver.mip.encoding;

import java.util.List;
import org.stowbench.core.model.Axis;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;

/** One bin that the model may use. Clients do not implement this interface. */
public interface CandidateBin {

  /** The pieces that may be in it. */
  List<Piece> pieces();

  /** Set exactly if the piece is in this bin. */
  Flag holds(Piece piece);

  /** The weight of its load. */
  Linear weight();

  /** The sum of each of its pieces' weight times the coordinate of its centre of mass. */
  Linear moment(Axis axis);
}
