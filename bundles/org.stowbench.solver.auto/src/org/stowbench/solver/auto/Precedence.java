package org.stowbench.solver.auto;

import java.util.Arrays;

/**
 * What is known along one axis about which boxes lie wholly before which. From that follows the
 * earliest start of each box, and the room that must stay free behind it. Sets of boxes are bits.
 */
final class Precedence {
  private static final int SIDE = 0;
  private static final int HEAD = 1;
  private static final int TAIL = 2;
  private static final int LATER = 3;
  private static final int EARLIER = 4;
  private static final int NOT_LATER = 5;
  private static final int STRIDE = 6;

  private final int length;
  private final int[] data = new int[STRIDE * Puzzle.MOST_BOXES];
  private int used;
  private boolean isSymmetric;

  Precedence(int length) {
    this.length = length;
  }

  /** Starts afresh with so many boxes, which have no sides yet. */
  void clear(int boxes, boolean mayMirror) {
    used = STRIDE * boxes;
    Arrays.fill(data, 0, used, 0);
    isSymmetric = mayMirror;
  }

  void copyFrom(Precedence other) {
    used = other.used;
    System.arraycopy(other.data, 0, data, 0, used);
    isSymmetric = other.isSymmetric;
  }

  int length() {
    return length;
  }

  /** Whether every packing that is still possible has a mirror image that is, too. */
  boolean isSymmetric() {
    return isSymmetric;
  }

  int start(int box) {
    return data[STRIDE * box + HEAD];
  }

  int end(int box) {
    return start(box) + data[STRIDE * box + SIDE];
  }

  /** The boxes that are known to lie before or after this one. */
  int apartFrom(int box) {
    return data[STRIDE * box + LATER] | data[STRIDE * box + EARLIER];
  }

  /** The length to spare if one box lay before the other; negative if it cannot. */
  int slack(int first, int second) {
    return (data[STRIDE * first + NOT_LATER] >> second & 1) != 0
        ? -1
        : length - end(first) - data[STRIDE * second + SIDE] - data[STRIDE * second + TAIL];
  }

  /** Lengthens a box's side. Says whether all still fit. */
  boolean setSide(int box, int side) {
    int at = STRIDE * box;
    data[at + SIDE] = side;
    if (length - side - data[at + HEAD] < data[at + TAIL]) {
      return false;
    }
    push(data[at + LATER], HEAD, LATER, data[at + HEAD] + side);
    push(data[at + EARLIER], TAIL, EARLIER, data[at + TAIL] + side);
    return true;
  }

  /** Puts one box before another that has slack. Says whether no ban stands against that. */
  boolean order(int first, int second) {
    isSymmetric = false;
    int earlier = data[STRIDE * first + EARLIER] | 1 << first;
    int later = data[STRIDE * second + LATER] | 1 << second;
    for (int rest = earlier; rest != 0; rest &= rest - 1) {
      int at = STRIDE * Integer.numberOfTrailingZeros(rest);
      if ((data[at + NOT_LATER] & later) != 0) {
        return false;
      }
      data[at + LATER] |= later;
    }
    for (int rest = later; rest != 0; rest &= rest - 1) {
      data[STRIDE * Integer.numberOfTrailingZeros(rest) + EARLIER] |= earlier;
    }
    push(1 << second, HEAD, LATER, end(first));
    push(1 << first, TAIL, EARLIER, data[STRIDE * second + TAIL] + data[STRIDE * second + SIDE]);
    return true;
  }

  /** Rules out that one box lies before the other. Says whether it is not known to. */
  boolean ban(int first, int second) {
    isSymmetric = false;
    data[STRIDE * first + NOT_LATER] |= 1 << second;
    return (data[STRIDE * first + LATER] >> second & 1) == 0;
  }

  /** Rules out both orders of two boxes that have none yet. */
  void banBoth(int one, int other) {
    data[STRIDE * one + NOT_LATER] |= 1 << other;
    data[STRIDE * other + NOT_LATER] |= 1 << one;
  }

  /** Raises the head or the tail of the boxes, and of those beyond them. */
  private void push(int boxes, int margin, int beyond, int least) {
    for (int rest = boxes; rest != 0; rest &= rest - 1) {
      int at = STRIDE * Integer.numberOfTrailingZeros(rest);
      if (data[at + margin] < least) {
        data[at + margin] = least;
        push(data[at + beyond], margin, beyond, least + data[at + SIDE]);
      }
    }
  }
}
