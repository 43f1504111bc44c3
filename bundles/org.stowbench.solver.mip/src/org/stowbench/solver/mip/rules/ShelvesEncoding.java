package org.stowbench.solver.mip.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.model.Axis;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.core.rule.Hint;
import org.stowbench.solver.mip.encoding.BinPool;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;

/**
 * Ties each piece's floor to the shelves. With fixed shelves it chooses a compartment. With free
 * ones, two pieces share a floor or one is under the other's shelf, and each piece ends within the
 * height of one that shares its floor.
 */
public final class ShelvesEncoding implements Encoding {

  @Override
  public Fidelity encode(BinPool pool, ActiveRule rule) {
    for (Hint.Shelving shelving : Hints.of(rule, Hint.Shelving.class)) {
      List<Piece> loose = pool.pieces().stream().filter(piece -> !piece.isKept()).toList();
      loose.forEach(piece -> pool.model().require(pool.floor(piece).atMost(piece.low(Axis.Z))));
      shelving
          .heights()
          .ifPresentOrElse(
              heights ->
                  loose.forEach(
                      piece -> chooseCompartment(pool, piece, heights, shelving.thickness())),
              () -> formLayers(pool, shelving));
    }
    return Fidelity.EXACT;
  }

  private static void chooseCompartment(
      BinPool pool, Piece piece, List<BigDecimal> heights, BigDecimal thickness) {
    List<Flag> compartments = new ArrayList<>();
    for (int index = 0; index <= heights.size(); index++) {
      BigDecimal floor = index == 0 ? BigDecimal.ZERO : heights.get(index - 1);
      BigDecimal ceiling =
          index == heights.size() ? pool.bin().size().z() : heights.get(index).subtract(thickness);
      compartments.add(
          pool.model()
              .implying(
                  "compartment",
                  piece.extent(Axis.Z).atMost(ceiling.subtract(floor)),
                  pool.floor(piece).equalTo(Linear.of(floor)),
                  piece.high(Axis.Z).atMost(ceiling)));
    }
    pool.model().requireAny(compartments, pool.holds(piece));
  }

  private static void formLayers(BinPool pool, Hint.Shelving shelving) {
    Model model = pool.model();
    List<Piece> pieces = pool.pieces();
    List<List<Flag>> covers = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece one = pieces.get(i);
      covers.add(new ArrayList<>(List.of(isCovered(pool, one, one, shelving))));
      for (int j = 0; j < i; j++) {
        Piece other = pieces.get(j);
        Flag together = one.isKept() && other.isKept() ? Flag.FALSE : pool.together(one, other);
        if (!together.isNever()) {
          Flag level = model.implying("level", pool.floor(one).equalTo(pool.floor(other)));
          model.requireAny(
              List.of(
                  level, isUnder(pool, one, other, shelving), isUnder(pool, other, one, shelving)),
              together);
          covers.get(i).add(model.all(together, level, isCovered(pool, one, other, shelving)));
          covers.get(j).add(model.all(together, level, isCovered(pool, other, one, shelving)));
        }
      }
    }
    for (int i = 0; i < pieces.size(); i++) {
      if (!pieces.get(i).isKept()) {
        model.requireAny(covers.get(i), pool.holds(pieces.get(i)));
      }
    }
  }

  private static Flag isUnder(BinPool pool, Piece lower, Piece upper, Hint.Shelving shelving) {
    return pool.model()
        .implying("under", lower.high(Axis.Z).plus(shelving.thickness()).atMost(pool.floor(upper)));
  }

  /** Whether the piece ends within the height of the tall one, measured from its own floor. */
  private static Flag isCovered(BinPool pool, Piece piece, Piece tall, Hint.Shelving shelving) {
    Linear limit = tall.extent(Axis.Z).plus(shelving.slack());
    return piece == tall
        ? pool.model()
            .implying(
                "tallest", piece.low(Axis.Z).minus(pool.floor(piece)).atMost(shelving.slack()))
        : pool.model()
            .implying(
                "covered",
                piece.extent(Axis.Z).atMost(limit),
                piece.high(Axis.Z).minus(pool.floor(piece)).atMost(limit));
  }
}
