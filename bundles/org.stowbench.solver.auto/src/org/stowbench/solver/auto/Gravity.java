package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stowbench.core.rule.Draft;

/**
 * Lets boxes that need no support fall and slide together, since no one wants to see them hover.
 */
final class Gravity {
  /** In a fuller bin there is too little room for sliding to be worth its time. */
  private static final double LOOSE_FILL = 0.8;

  private final Map<Hold, Draft> drafts = new HashMap<>();

  /** The settled layout, or the given one if settling would break a rule. */
  Layout settle(Layout layout) {
    Hold hold = layout.hold();
    if (hold.needsSupport || hold.kept.isPresent()) {
      return layout;
    }
    Layout settled = slide(layout, 2).orElse(layout);
    if (!hold.hasRules
        && layout.pieces().stream().mapToDouble(piece -> piece.kind().volume()).sum()
            < LOOSE_FILL * hold.room.capacity()) {
      for (int axis = 0; axis < 3; axis++) {
        settled = slide(settled, axis).orElse(settled);
      }
    }
    return settled;
  }

  private Optional<Layout> slide(Layout layout, int axis) {
    Hold hold = layout.hold();
    Draft draft =
        drafts.computeIfAbsent(hold, unseen -> new Draft(hold.cargo.lattice, hold.binIndex));
    draft.truncate(0);
    draft.setShelves(layout.shelves());
    List<Piece> moved = new ArrayList<>();
    for (Piece piece :
        layout.pieces().stream().sorted(Comparator.comparingInt(one -> one.start(axis))).toList()) {
      Piece next =
          piece.at(
              axis,
              stop(
                  draft,
                  piece,
                  axis,
                  axis == 2 ? floorOf(layout, piece) : Math.min(0, piece.start(axis))));
      if (!draft.addQuickly(next.shape(), next.x(), next.y(), next.z())) {
        return Optional.empty();
      }
      moved.add(next);
    }
    return draft.confirm() && draft.isFinished()
        ? Optional.of(layout.with(moved))
        : Optional.empty();
  }

  private static int floorOf(Layout layout, Piece piece) {
    return Arrays.stream(layout.shelves()).filter(shelf -> shelf <= piece.z()).max().orElse(0);
  }

  /** Where a piece that slides back along the axis meets a box, or else {@code wall}. */
  private static int stop(Draft draft, Piece piece, int axis, int wall) {
    Piece from = piece.at(axis, wall);
    int count =
        draft.findOverlapping(
            from.x(), from.y(), from.z(), piece.end(0), piece.end(1), piece.end(2));
    int stop = wall;
    for (int i = 0; i < count; i++) {
      int box = draft.found(i);
      stop =
          Math.max(
              stop, axis == 0 ? draft.maxX(box) : axis == 1 ? draft.maxY(box) : draft.maxZ(box));
    }
    return stop;
  }
}
