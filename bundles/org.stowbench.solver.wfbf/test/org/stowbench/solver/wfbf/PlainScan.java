package org.stowbench.solver.wfbf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Placement;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;

/** The paper's Algorithm 1 for one bin: every position, at every height, in every pose. */
final class PlainScan {
  private PlainScan() {}

  static List<Placement> fill(Problem problem, int step) {
    Lattice lattice = Lattice.of(problem);
    Draft draft = new Draft(lattice, 0);
    List<Item> items = new ArrayList<>(problem.instance().items());
    items.sort(Comparator.comparing(Item::weight).reversed());
    for (Item item : items) {
      for (int copy = 0; copy < item.quantity(); copy++) {
        place(draft, lattice.shapes(problem.itemIndex(item.id())), step);
      }
    }
    return draft.packed().placements();
  }

  private static void place(Draft draft, List<Lattice.Shape> shapes, int step) {
    Lattice.Room room = draft.room();
    Balance balance = new Balance(draft);
    double best = Double.POSITIVE_INFINITY;
    Runnable winner = () -> {};
    for (int[] at : positions(room, step)) {
      for (Lattice.Shape shape : shapes) {
        double alongX = at[0] - (balance.apexX() - shape.massX());
        double alongY = at[1] - (balance.apexY() - shape.massY());
        double rank = at[2] + Math.sqrt(alongX * alongX + alongY * alongY);
        if (rank < best && draft.add(shape, at[0], at[1], at[2])) {
          if (draft.isFinished()) {
            best = rank;
            winner = () -> draft.add(shape, at[0], at[1], at[2]);
          }
          draft.truncate(draft.size() - 1);
        }
      }
    }
    winner.run();
  }

  private static List<int[]> positions(Lattice.Room room, int step) {
    List<int[]> positions = new ArrayList<>();
    for (int z = 0; z < room.height(); z++) {
      for (int y = -room.overhangY() / step * step;
          y < room.width() + room.overhangY();
          y += step) {
        for (int x = -room.overhangX() / step * step;
            x < room.length() + room.overhangX();
            x += step) {
          positions.add(new int[] {x, y, z});
        }
      }
    }
    return positions;
  }
}
