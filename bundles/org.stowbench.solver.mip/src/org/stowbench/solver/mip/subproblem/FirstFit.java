package org.stowbench.solver.mip.subproblem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;
import org.stowbench.solver.mip.formulation.Spaces;

/** One bin that takes a box at the lowest corner of its empty spaces which all rules accept. */
final class FirstFit {
  private final Lattice lattice;
  private final Draft draft;
  private final Spaces spaces;
  private final Lattice.Room room;
  private final Optional<Hint.Shelving> shelving;
  private final int grid;
  private final boolean ruled;
  private final boolean balanced;
  private final Set<Integer> refused = new HashSet<>();
  private PackedBin packed;

  private record Spot(Lattice.Shape shape, int x, int y, int z) {}

  FirstFit(Lattice lattice, PackedBin start, int narrowest) {
    this.lattice = lattice;
    Problem problem = lattice.problem();
    packed = start;
    draft = Draft.of(lattice, start);
    room = draft.room();
    Bin bin = draft.bin();
    shelving = problem.shelving(bin);
    grid =
        problem.hints(bin, Hint.Grid.class).stream()
            .mapToInt(hint -> lattice.steps(hint.step()))
            .max()
            .orElse(1);
    ruled = !problem.rules(bin).isEmpty();
    balanced = problem.rules(bin).stream().anyMatch(active -> active.rule().isCurable());
    spaces = new Spaces(slab(0, room.height()), narrowest);
    start
        .shelves()
        .forEach(
            shelf -> spaces.take(slab(lattice.steps(shelf) - thickness(), lattice.steps(shelf))));
    IntStream.range(0, draft.size()).forEach(this::take);
  }

  private Spaces.Space slab(long bottom, long top) {
    return new Spaces.Space(
        -room.overhangX(),
        -room.overhangY(),
        bottom,
        room.length() + room.overhangX(),
        room.width() + room.overhangY(),
        top);
  }

  private int thickness() {
    return shelving.map(given -> lattice.steps(given.thickness())).orElse(0);
  }

  private void take(int box) {
    spaces.take(
        new Spaces.Space(
            draft.minX(box),
            draft.minY(box),
            draft.minZ(box),
            draft.maxX(box),
            draft.maxY(box),
            draft.maxZ(box)));
  }

  PackedBin packed() {
    return packed;
  }

  /** Adds a copy of the item if it finds a place, on a new shelf if need be and allowed. */
  boolean add(int item) {
    if (refused.contains(item)) {
      return false;
    }
    if (lattice.weight(item) <= room.payload() - draft.weight()
        && (addInto(item, spaces.all()) || addOnNewShelf(item))) {
      take(draft.size() - 1);
      packed = draft.packed();
      refused.clear();
      return true;
    }
    refused.add(item);
    return false;
  }

  private boolean addOnNewShelf(int item) {
    int shelf =
        IntStream.range(0, draft.size()).map(draft::maxZ).max().orElse(room.height()) + thickness();
    int[] before = packed.shelves().stream().mapToInt(lattice::steps).toArray();
    if (shelving.filter(given -> given.heights().isEmpty()).isEmpty()
        || shelf >= room.height()
        || IntStream.of(before).anyMatch(height -> height >= shelf)) {
      return false;
    }
    draft.setShelves(IntStream.concat(IntStream.of(before), IntStream.of(shelf)).toArray());
    if (addInto(item, List.of(slab(shelf, room.height())))) {
      spaces.take(slab(shelf - thickness(), shelf));
      return true;
    }
    draft.setShelves(before);
    return false;
  }

  private boolean addInto(int item, List<Spaces.Space> options) {
    Set<Spot> spots = new LinkedHashSet<>();
    for (Lattice.Shape shape : lattice.shapes(item)) {
      options.stream()
          .filter(space -> space.takes(shape.length(), shape.width(), shape.height()))
          .forEach(space -> collect(shape, space, spots));
    }
    List<Spot> ordered = new ArrayList<>(spots);
    ordered.sort(
        Comparator.comparingInt(Spot::z)
            .thenComparingInt(spot -> spot.shape().height())
            .thenComparing(this::overhangs)
            .thenComparingInt(Spot::x)
            .thenComparingInt(Spot::y));
    for (Spot spot : ordered) {
      if (draft.add(spot.shape(), spot.x(), spot.y(), spot.z())) {
        if (draft.isFinished()) {
          return true;
        }
        draft.truncate(draft.size() - 1);
      }
    }
    return false;
  }

  private boolean overhangs(Spot spot) {
    return ruled && (spot.x() < 0 || spot.y() < 0);
  }

  /**
   * Under rules a space's first corner may not do, so try its others, the boxes below, and the
   * middle.
   */
  private void collect(Lattice.Shape shape, Spaces.Space space, Set<Spot> spots) {
    spots.add(near(shape, space, space.minX(), space.minY()));
    if (!ruled) {
      return;
    }
    spots.add(near(shape, space, 0, 0));
    spots.add(near(shape, space, space.minX(), space.maxY()));
    spots.add(near(shape, space, space.maxX(), space.minY()));
    spots.add(near(shape, space, space.maxX(), space.maxY()));
    for (int box = 0; box < draft.size(); box++) {
      if (draft.maxZ(box) == space.minZ()) {
        spots.add(near(shape, space, draft.minX(box), draft.minY(box)));
        spots.add(
            near(shape, space, draft.maxX(box) - shape.length(), draft.maxY(box) - shape.width()));
      }
    }
    if (balanced) {
      spots.add(
          near(
              shape,
              space,
              Math.round(room.length() / 2.0 - shape.massX()),
              Math.round(room.width() / 2.0 - shape.massY())));
    }
  }

  private Spot near(Lattice.Shape shape, Spaces.Space space, long x, long y) {
    return new Spot(
        shape,
        snap(x, space.minX(), space.maxX() - shape.length()),
        snap(y, space.minY(), space.maxY() - shape.width()),
        (int) space.minZ());
  }

  private int snap(long wish, long least, long most) {
    long line = Math.floorDiv(Math.max(least, Math.min(most, wish)), grid) * grid;
    return (int) (line < least ? line + grid : line);
  }
}
