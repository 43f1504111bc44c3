package org.stowbench.generators;

import org.stowbench.core.model.Vector;

/** The five types of box of Martello, Pisinger and Vigo, for a bin of side 100. */
final class MartelloBoxes {
  static final int BIN_SIDE = 100;
  static final int TYPES = 5;

  private MartelloBoxes() {}

  /**
   * A box of class 1 to 5: of the class's own type six times in ten, and of each other type once.
   */
  static Vector ofClass(Dice dice, int ownType) {
    int drawn = dice.whole(1, 10);
    int type = drawn <= TYPES ? drawn : ownType;
    return Vector.of(side(dice, type, 1), side(dice, type, 2), side(dice, type, 3));
  }

  /** A box with every side from 1 to {@code longest}. */
  static Vector uniform(Dice dice, int longest) {
    return Vector.of(dice.whole(1, longest), dice.whole(1, longest), dice.whole(1, longest));
  }

  /**
   * Types 1 to 3 are slabs, thin on the side of their number. Type 4 is large, and type 5 small.
   */
  private static int side(Dice dice, int type, int side) {
    if (type == side || type == 5) {
      return dice.whole(1, BIN_SIDE / 2);
    }
    return dice.whole(type == 4 ? BIN_SIDE / 2 : 2 * BIN_SIDE / 3, BIN_SIDE);
  }
}
