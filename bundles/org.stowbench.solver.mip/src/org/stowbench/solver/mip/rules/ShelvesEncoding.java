package org.stowbench.solver.mip.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.model.Axis;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.core.rule.Hint;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.solver.mip.encoding.Hold;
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
  public Fidelity encode(Hold hold, ActiveRule rule) {
    for (Hint.Shelving shelving : Hints.of(rule, Hint.Shelving.class)) {
      List<Piece> loose = hold.pieces().stream().filter(piece -> !piece.isKept()).toList();
      loose.forEach(piece -> hold.model().require(hold.floor(piece).atMost(piece.low(Axis.Z))));
      shelving
          .heights()
          .ifPresentOrElse(
              heights ->
                  loose.forEach(
                      piece -> chooseCompartment(hold, piece, heights, shelving.thickness())),
              () -> formLayers(hold, shelving));
    }
    return Fidelity.EXACT;
  }

  private static void chooseCompartment(
      Hold hold, Piece piece, List<BigDecimal> heights, BigDecimal thickness) {
    List<Flag> compartments = new ArrayList<>();
    for (int index = 0; index <= heights.size(); index++) {
      BigDecimal floor = index == 0 ? BigDecimal.ZERO : heights.get(index - 1);
      BigDecimal ceiling =
          index == heights.size() ? hold.bin().size().z() : heights.get(index).subtract(thickness);
      compartments.add(
          hold.model()
              .implying(
                  "compartment",
                  piece.extent(Axis.Z).atMost(ceiling.subtract(floor)),
                  hold.floor(piece).equalTo(Linear.of(floor)),
                  piece.high(Axis.Z).atMost(ceiling)));
    }
    hold.model().requireAny(compartments, hold.holds(piece));
  }

  private static void formLayers(Hold hold, Hint.Shelving shelving) {
    Model model = hold.model();
    List<Piece> pieces = hold.pieces();
    List<List<Flag>> covers = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece one = pieces.get(i);
      covers.add(new ArrayList<>(List.of(isCovered(hold, one, one, shelving))));
      for (int j = 0; j < i; j++) {
        Piece other = pieces.get(j);
        Flag together = one.isKept() && other.isKept() ? Flag.FALSE : hold.together(one, other);
        if (!together.isNever()) {
          Flag level = model.implying("level", hold.floor(one).equalTo(hold.floor(other)));
          model.requireAny(
              List.of(
                  level, isUnder(hold, one, other, shelving), isUnder(hold, other, one, shelving)),
              together);
          covers.get(i).add(model.all(together, level, isCovered(hold, one, other, shelving)));
          covers.get(j).add(model.all(together, level, isCovered(hold, other, one, shelving)));
        }
      }
    }
    for (int i = 0; i < pieces.size(); i++) {
      if (!pieces.get(i).isKept()) {
        model.requireAny(covers.get(i), hold.holds(pieces.get(i)));
      }
    }
  }

  private static Flag isUnder(Hold hold, Piece lower, Piece upper, Hint.Shelving shelving) {
    return hold.model()
        .implying("under", lower.high(Axis.Z).plus(shelving.thickness()).atMost(hold.floor(upper)));
  }

  /** Whether the piece ends within the height of the tall one, measured from its own floor. */
  private static Flag isCovered(Hold hold, Piece piece, Piece tall, Hint.Shelving shelving) {
    Linear limit = tall.extent(Axis.Z).plus(shelving.slack());
    return piece == tall
        ? hold.model()
            .implying(
                "tallest", piece.low(Axis.Z).minus(hold.floor(piece)).atMost(shelving.slack()))
        : hold.model()
            .implying(
                "covered",
                piece.extent(Axis.Z).atMost(limit),
                piece.high(Axis.Z).minus(hold.floor(piece)).atMost(limit));
  }
}
