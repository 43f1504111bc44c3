package org.stowbench.solver.bkph;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Lattice;

/** One bin that is being filled at its extreme points. */
final class Knapsack {
  private final Hold hold;
  private final Draft draft;
  private final ExtremePoints points;
  private final boolean hasRules;
  private final List<Block> blocks = new ArrayList<>();

  /** A place and a pose that a box may take. */
  record Fit(Knapsack knapsack, ExtremePoints.Point point, Lattice.Shape shape) {}

  Knapsack(Hold hold) {
    this.hold = hold;
    draft = hold.newDraft();
    points = new ExtremePoints(hold);
    hasRules =
        draft.lattice().problem().rules(hold.bin()).stream()
            .anyMatch(active -> !active.rule().isCurable());
  }

  Hold hold() {
    return hold;
  }

  void empty() {
    draft.truncate(0);
    points.reset();
    blocks.clear();
  }

  /** The best fit for the piece here, or the rival if that is no worse. */
  @Nullable
  Fit bestFit(Cargo.Piece piece, @Nullable Fit rival) {
    if (draft.lattice().weight(piece.shapes().get(0).item())
        > draft.room().payload() - draft.weight()) {
      return rival;
    }
    Fit best = rival;
    for (ExtremePoints.Point point : points.all()) {
      if (best == null || point.precedes(best.point())) {
        for (Lattice.Shape shape : piece.shapes()) {
          if (point.mayTake(shape) && allows(shape, point.at())) {
            best = new Fit(this, point, shape);
            break;
          }
        }
      }
    }
    return best;
  }

  private boolean allows(Lattice.Shape shape, int[] at) {
    if (!hasRules) {
      return draft.hasRoom(shape, at[0], at[1], at[2]);
    }
    int size = draft.size();
    boolean added = draft.add(shape, at[0], at[1], at[2]);
    draft.truncate(size);
    return added;
  }

  void load(int box, Cargo.Piece piece, Fit fit) {
    int[] at = fit.point().at();
    if (draft.addQuickly(fit.shape(), at[0], at[1], at[2])) {
      blocks.add(new Block(box, fit.shape(), piece.weight(), at));
      points.update(blocks);
    }
  }

  Stow stow() {
    return new Stow(hold, List.copyOf(blocks));
  }
}
