package org.stowbench.solver.auto;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.model.PackedBin;

/** A finished load of one bin that keeps every rule. Its stowage is never changed again. */
final class Loading {
  /** Taking copies out box by box is slow beyond so many. */
  private static final int MOST_THINNED = 500;

  final Stowage stowage;
  final Hold hold;

  private @Nullable Layout layout;
  private @Nullable PackedBin packed;

  private Loading(Stowage stowage, @Nullable Layout layout) {
    this.stowage = stowage;
    this.layout = layout;
    hold = stowage.hold;
  }

  /** The stowage as a load, if it keeps the curable rules or can be brought to. */
  static Optional<Loading> of(Stowage stowage, Hand hand) {
    Hold hold = stowage.hold;
    if (!hold.hasCurable || stowage.steps() == 0) {
      return Optional.of(new Loading(stowage, null));
    }
    hand.spend(2L * stowage.heft.boxes());
    if (hand.referee(hold).isFinished(stowage)) {
      return Optional.of(new Loading(stowage, null));
    }
    return new Balancer(stowage, hand).balance().map(layout -> new Loading(stowage, layout));
  }

  /**
   * This load without the copies beyond these counts by kind, and without what the rules then
   * refuse. There is none if no box stays.
   */
  Optional<Loading> within(int[] counts, Hand hand) {
    int[] spare = counts.clone();
    stowage.addCopies(spare, -1);
    if (Arrays.stream(spare).allMatch(count -> count >= 0)) {
      return Optional.of(this);
    }
    if (hold.hasFreeShelves || copies() > MOST_THINNED) {
      return Optional.empty();
    }
    int[] taken = new int[counts.length];
    Stowage part = Stowage.start(hold, stowage.style());
    for (Piece piece : Piece.allOf(stowage)) {
      int kind = piece.kind().index();
      Block block = Block.single(hold, piece.kind(), piece.shape());
      if (taken[kind] < counts[kind] && hand.place(part, block, piece.x(), piece.y(), piece.z())) {
        taken[kind]++;
      }
    }
    return part.isBare() ? Optional.empty() : of(part, hand);
  }

  /** The number of boxes that are not kept. */
  int copies() {
    return stowage.heft.boxes() - stowage.keptSteps();
  }

  double volume() {
    return stowage.heft.volume();
  }

  int height() {
    return stowage.heft.high(2);
  }

  /** How far the load reaches along x. */
  int length() {
    return Math.max(0, stowage.heft.high(0));
  }

  /** The bin for a plan, with the items that {@code itemOf} deals out. */
  PackedBin packed(ToIntFunction<Kind> itemOf, Gravity gravity) {
    Layout settled = layout;
    if (settled == null) {
      settled = gravity.settle(Layout.of(stowage));
      layout = settled;
    }
    PackedBin known = packed;
    if (known != null) {
      return known;
    }
    PackedBin made = settled.packed(itemOf);
    if (settled.pieces().stream().allMatch(piece -> piece.kind().items().size() == 1)) {
      packed = made;
    }
    return made;
  }
}
