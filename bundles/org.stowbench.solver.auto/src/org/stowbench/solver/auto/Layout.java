package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verifier;

/**
 * The boxes of one bin as a plan will hold them.
 *
 * @param shift is added to every piece's position, and may be finer than the lattice
 */
record Layout(Hold hold, int[] shelves, List<Piece> pieces, Vector shift) {
  static Layout of(Stowage stowage) {
    Hold hold = stowage.hold;
    int kept = hold.kept.map(bin -> bin.shelves().size()).orElse(0);
    int[] all = stowage.shelves();
    int[] used =
        IntStream.range(0, all.length)
            .filter(i -> !hold.hasFreeShelves || i < kept || all[i] < stowage.heft.high(2))
            .map(i -> all[i])
            .toArray();
    return new Layout(hold, used, Piece.allOf(stowage), Vector.ZERO);
  }

  Layout with(List<Piece> changed) {
    return new Layout(hold, shelves, changed, shift);
  }

  Layout shifted(Vector by) {
    return new Layout(hold, shelves, pieces, by);
  }

  /** The bin, with each piece as a copy of the item that {@code itemOf} deals out for its kind. */
  PackedBin packed(ToIntFunction<Kind> itemOf) {
    Lattice lattice = hold.cargo.lattice;
    List<Placement> placements =
        new ArrayList<>(hold.kept.map(PackedBin::placements).orElse(List.of()));
    for (Piece piece : pieces) {
      Placement placement =
          lattice.placement(
              shapeOf(itemOf.applyAsInt(piece.kind()), piece), piece.x(), piece.y(), piece.z());
      placements.add(
          shift == Vector.ZERO
              ? placement
              : new Placement(
                  placement.item(), placement.position().plus(shift), placement.pose()));
    }
    return new PackedBin(
        hold.bin.id(), Arrays.stream(shelves).mapToObj(lattice::length).toList(), placements);
  }

  /** Alike items may name their sides in another order, and so need another pose for one shape. */
  private Lattice.Shape shapeOf(int item, Piece piece) {
    Lattice.Shape like = piece.shape();
    if (item == like.item()) {
      return like;
    }
    return hold.cargo.lattice.shapes(item).stream()
        .filter(
            shape ->
                piece.hasExtentOf(shape)
                    && shape.massX() == like.massX()
                    && shape.massY() == like.massY()
                    && shape.massZ() == like.massZ())
        .findFirst()
        .orElseThrow();
  }

  /** What the verifier finds, but for the order of loading, which is not settled yet. */
  List<Finding> findings() {
    Problem problem = hold.cargo.problem;
    Load load = problem.load(packed(kind -> kind.items().get(0)));
    return new Verifier(problem)
        .check(load, 0).stream().filter(finding -> !finding.rule().equals(Finding.ORDER)).toList();
  }
}
