package org.stowbench.solver.bkph;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.core.model.Bin;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;

/** One type of bin as the heuristic sees it: its walls, floors and grid, in steps. */
final class Hold {
  private final Lattice lattice;
  private final int type;
  private final int[] start;
  private final int[] end;
  private final int[] floors;
  private final int step;
  private final boolean needsSupport;
  private final Domain domain;

  Hold(Lattice lattice, int type) {
    this.lattice = lattice;
    this.type = type;
    Problem problem = lattice.problem();
    Lattice.Room room = lattice.room(type);
    Bin bin = bin();
    start = new int[] {-room.overhangX(), -room.overhangY(), 0};
    end =
        new int[] {
          room.length() + room.overhangX(), room.width() + room.overhangY(), room.height()
        };
    floors =
        Stream.concat(Stream.of(BigDecimal.ZERO), problem.fixedShelves(bin).stream())
            .mapToInt(lattice::steps)
            .toArray();
    step =
        problem.hints(bin, Hint.Grid.class).stream()
            .mapToInt(grid -> lattice.steps(grid.step()))
            .max()
            .orElse(1);
    needsSupport = !problem.hints(bin, Hint.Resting.class).isEmpty();
    domain =
        new Domain(bin, problem.hints(bin, Hint.MassLimit.class), lattice.length(1).doubleValue());
  }

  /** The bin's place in the instance. */
  int type() {
    return type;
  }

  Bin bin() {
    return lattice.problem().instance().bins().get(type);
  }

  Draft newDraft() {
    return new Draft(lattice, type);
  }

  int start(int axis) {
    return start[axis];
  }

  int end(int axis) {
    return end[axis];
  }

  /** The floor and the shelves. */
  IntStream floors() {
    return IntStream.of(floors);
  }

  /** The floor or the shelf at or under this height. */
  int floorUnder(int z) {
    int index = Arrays.binarySearch(floors, z);
    return floors[index >= 0 ? index : -index - 2];
  }

  /** The spacing of positions along the floor. */
  int step() {
    return step;
  }

  boolean needsSupport() {
    return needsSupport;
  }

  Domain domain() {
    return domain;
  }
}
