package org.stowbench.solver.auto;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Turns boxes that merely miss each other into a load: it lets them fall, and asks the rules. */
final class Settling {
  private Settling() {}

  /**
   * The boxes as a load, the right way up or else upside down, if the rules allow either. The hold
   * has no shelves.
   */
  static Optional<Loading> load(Hold hold, List<Piece> pieces, Hand hand) {
    Optional<Loading> upright = drop(hold, pieces, hand);
    if (upright.isPresent() || !hold.hasRules) {
      return upright;
    }
    return drop(
        hold, pieces.stream().map(piece -> piece.mirrored(2, 0, hold.extent(2))).toList(), hand);
  }

  private static Optional<Loading> drop(Hold hold, List<Piece> pieces, Hand hand) {
    Stowage stowage = Stowage.start(hold, Style.fromOrigin(hold));
    for (Piece piece : pieces.stream().sorted(Comparator.comparingInt(Piece::z)).toList()) {
      Block block = Block.single(hold, piece.kind(), piece.shape());
      hand.spend(1);
      if (!hand.place(stowage, block, piece.x(), piece.y(), topUnder(stowage, piece))) {
        return Optional.empty();
      }
    }
    return Loading.of(stowage, hand);
  }

  private static int topUnder(Stowage stowage, Piece piece) {
    int top = 0;
    for (int step = 0; step < stowage.steps(); step++) {
      if (stowage.bound(step, 0) < piece.end(0)
          && stowage.bound(step, 3) > piece.x()
          && stowage.bound(step, 1) < piece.end(1)
          && stowage.bound(step, 4) > piece.y()) {
        top = Math.max(top, stowage.bound(step, 5));
      }
    }
    return top;
  }
}
