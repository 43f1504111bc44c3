package org.stowbench.solver.mip.encoding;

import java.math.BigDecimal;
import java.util.List;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.rule.Problem;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;

/** The bins of one type in the model, as an encoding sees them. Clients do not implement this. */
public interface BinPool {

  Model model();

  Problem problem();

  /** The type. */
  Bin bin();

  /** The bins of this type that a plan may use. */
  List<CandidateBin> candidates();

  /** The pieces that may be in a bin of this type. */
  List<Piece> pieces();

  /** Set exactly if the piece is in a bin of this type. */
  Flag holds(Piece piece);

  /** Set exactly if the two are in the same bin, and it is of this type. */
  Flag together(Piece one, Piece other);

  /** Can be set only if the first ends where the second begins, or before. */
  Flag before(Piece first, Piece second, Axis axis);

  /** The height of the shelf that the piece is over; 0 for the floor. */
  Linear floor(Piece piece);

  /** A new length on the lattice of the axis. */
  Linear length(String name, Axis axis, BigDecimal least, BigDecimal most);

  /** Whether this model is to prove a bound, so that it must not cut off any valid plan. */
  boolean isRelaxation();

  /**
   * In a relaxation, every valid plan has a twin on the lattice. Along a {@link Fidelity#fine fine}
   * axis all faces of the twin compare as the plan's do, but each has moved by up to this length.
   * The constraints must admit the twin. In any other model the drift is 0.
   */
  BigDecimal drift(Axis axis);
}
