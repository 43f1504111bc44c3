package org.stowbench.solver.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;

/**
 * One pallet being built. Where the instance has shelves, each section gets a sheet; otherwise its
 * boxes settle on those below. A box that a rule refuses is left out.
 */
final class Pile {
  private final Lattice lattice;
  private final Draft draft;
  private final Optional<Hint.Shelving> shelving;
  private final List<Integer> sheets = new ArrayList<>();

  /**
   * Which way round a section is laid: the positions are mirrored, while each box keeps its pose.
   */
  private record Mirror(boolean alongX, boolean alongY) {
    static final List<Mirror> ALL =
        List.of(
            new Mirror(false, false),
            new Mirror(true, true),
            new Mirror(true, false),
            new Mirror(false, true));
  }

  Pile(Lattice lattice, Bin pallet) {
    this.lattice = lattice;
    draft = new Draft(lattice, lattice.problem().binIndex(pallet.id()));
    shelving = lattice.problem().shelving(pallet);
  }

  PackedBin packed() {
    return draft.packed();
  }

  private int nextFloor() {
    int thickness = shelving.map(given -> lattice.steps(given.thickness())).orElse(0);
    return IntStream.range(0, draft.size()).map(box -> draft.maxZ(box) + thickness).max().orElse(0);
  }

  boolean hasRoomFor(Section section) {
    return nextFloor() + lattice.steps(section.height()) <= draft.room().height();
  }

  /**
   * Lays the section the way round in which the rules refuse the fewest boxes, and returns those.
   */
  List<Placement> add(Section section) {
    int before = draft.size();
    int floor = shelving.isPresent() ? nextFloor() : 0;
    if (floor > 0) {
      sheets.add(floor);
      updateSheets();
    }
    Mirror best = Mirror.ALL.get(0);
    int fewest = Integer.MAX_VALUE;
    for (Mirror mirror : Mirror.ALL) {
      int refused = lay(section, mirror, floor).size();
      if (refused == 0) {
        return List.of();
      }
      draft.truncate(before);
      if (refused < fewest) {
        fewest = refused;
        best = mirror;
      }
    }
    List<Placement> refused = lay(section, best, floor);
    if (floor > 0 && draft.size() == before) {
      sheets.remove(sheets.size() - 1);
      updateSheets();
    }
    return refused;
  }

  private void updateSheets() {
    draft.setShelves(sheets.stream().mapToInt(Integer::intValue).toArray());
  }

  private List<Placement> lay(Section section, Mirror mirror, int floor) {
    List<Placement> refused = new ArrayList<>();
    Comparator<Placement> lowest = Comparator.comparing(placement -> placement.position().z());
    for (Placement placement : section.placements().stream().sorted(lowest).toList()) {
      Lattice.Shape shape =
          lattice.shape(lattice.problem().itemIndex(placement.item()), placement.pose());
      int x = lattice.steps(placement.position().x());
      int y = lattice.steps(placement.position().y());
      x = mirror.alongX() ? draft.room().length() - x - shape.length() : x;
      y = mirror.alongY() ? draft.room().width() - y - shape.width() : y;
      if (!draft.add(shape, x, y, restingHeight(shape, x, y, floor))) {
        refused.add(placement);
      }
    }
    return refused;
  }

  private int restingHeight(Lattice.Shape shape, int x, int y, int floor) {
    int count =
        draft.findOverlapping(
            x, y, floor, x + shape.length(), y + shape.width(), draft.room().height());
    return IntStream.range(0, count)
        .map(found -> draft.maxZ(draft.found(found)))
        .max()
        .orElse(floor);
  }
}
