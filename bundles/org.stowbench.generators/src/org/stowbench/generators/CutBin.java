package org.stowbench.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stowbench.core.model.Vector;

/**
 * Cuts a cube into boxes that fill it exactly. A block that is to give five pieces is cut as a
 * pinwheel, so that the packing cannot be found by straight cuts alone.
 */
final class CutBin {
  private static final int PINWHEEL = 5;

  private final Dice dice;
  private final List<Vector> pieces = new ArrayList<>();

  private CutBin(Dice dice) {
    this.dice = dice;
  }

  static List<Vector> into(int pieces, int side, Dice dice) {
    CutBin bin = new CutBin(dice);
    bin.cut(new int[] {side, side, side}, pieces);
    return bin.pieces;
  }

  private void cut(int[] block, int count) {
    if (count == 1) {
      pieces.add(Vector.of(block[0], block[1], block[2]));
      return;
    }
    int axis = dice.pick(IntStream.range(0, 3).filter(one -> block[one] > 1).boxed().toList());
    int across = (axis + 1) % 3;
    if (count == PINWHEEL && block[axis] >= 3 && block[across] >= 3) {
      pinwheel(block, axis, across);
      return;
    }
    int at = dice.whole(1, block[axis] - 1);
    int[] first = with(block, axis, at);
    int[] second = with(block, axis, block[axis] - at);
    // Neither part can give more pieces than it has unit cubes.
    int inFirst =
        dice.whole(Math.max(1, count - volume(second)), Math.min(count - 1, volume(first)));
    cut(first, inFirst);
    cut(second, count - inFirst);
  }

  private void pinwheel(int[] block, int axis, int across) {
    int left = dice.whole(1, block[axis] - 2);
    int right = dice.whole(left + 1, block[axis] - 1);
    int low = dice.whole(1, block[across] - 2);
    int high = dice.whole(low + 1, block[across] - 1);
    int[][] faces = {
      {right, low},
      {block[axis] - right, high},
      {block[axis] - left, block[across] - high},
      {left, block[across] - low},
      {right - left, high - low}
    };
    for (int[] face : faces) {
      cut(with(with(block, axis, face[0]), across, face[1]), 1);
    }
  }

  private static int[] with(int[] block, int axis, int side) {
    int[] changed = block.clone();
    changed[axis] = side;
    return changed;
  }

  private static int volume(int[] block) {
    return block[0] * block[1] * block[2];
  }
}
