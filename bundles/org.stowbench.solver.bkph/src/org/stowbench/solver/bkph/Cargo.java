package org.stowbench.solver.bkph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;

/** The boxes to choose from, one for each copy of an item, known by their numbers. */
final class Cargo {
  private final Lattice lattice;
  private final List<Piece> pieces = new ArrayList<>();

  /**
   * One box.
   *
   * @param shapes its poses, the flattest first
   * @param area of its unturned base
   */
  record Piece(
      List<Lattice.Shape> shapes, double profit, double volume, double weight, double area) {
    double specificWeight() {
      return weight / volume;
    }
  }

  Cargo(Lattice lattice) {
    this.lattice = lattice;
    Instance instance = lattice.problem().instance();
    long[] copies = usefulCopies(lattice.problem());
    for (int index = 0; index < copies.length; index++) {
      Item item = instance.items().get(index);
      Piece piece =
          new Piece(
              lattice.shapes(index).stream()
                  .sorted(Comparator.comparingInt(Lattice.Shape::height))
                  .toList(),
              (instance.objective() == Objective.MAX_VALUE ? item.worth() : item.volume())
                  .doubleValue(),
              item.volume().doubleValue(),
              item.weight().doubleValue(),
              item.size().x().multiply(item.size().y()).doubleValue());
      pieces.addAll(Collections.nCopies((int) copies[index], piece));
    }
  }

  /** Each item's quantity, but no more than all bins together have the volume for. */
  static long[] usefulCopies(Problem problem) {
    Instance instance = problem.instance();
    double room =
        instance.bins().stream()
            .mapToDouble(bin -> bin.room().volume().doubleValue() * instance.stock(bin))
            .sum();
    return instance.items().stream()
        .mapToLong(
            item ->
                problem.fits(item)
                    ? (long)
                        Math.min(item.quantity(), Math.ceil(room / item.volume().doubleValue()))
                    : 0)
        .toArray();
  }

  Lattice lattice() {
    return lattice;
  }

  Instance instance() {
    return lattice.problem().instance();
  }

  int size() {
    return pieces.size();
  }

  Piece piece(int box) {
    return pieces.get(box);
  }
}
