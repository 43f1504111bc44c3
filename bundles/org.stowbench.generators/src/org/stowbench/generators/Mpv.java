package org.stowbench.generators;

import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.InputException;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Vector;

/** The bin packing classes of Martello, Pisinger and Vigo (2000). */
public final class Mpv implements Generator {
  private static final int CUT_CLASS = 9;
  private static final int CUT_BINS = 3;

  @Override
  public List<Instance> generate(Settings settings) {
    int kind = (int) settings.integer("class");
    int boxes = (int) settings.integer("n");
    int side = settings.has("side") ? (int) settings.integer("side") : standardSide(kind);
    if (side < longestSide(kind)) {
      throw InputException.inField(
          "side",
          "side is "
              + side
              + ", but boxes of class "
              + kind
              + " are up to "
              + longestSide(kind)
              + " long. Give at least that.");
    }
    if (kind == CUT_CLASS && boxes < CUT_BINS) {
      throw InputException.inField(
          "n", "n is " + boxes + ", but class 9 cuts three bins into boxes. Give at least 3.");
    }
    String family =
        "mpv-c" + kind + "-n" + boxes + (side == standardSide(kind) ? "" : "-side" + side);
    return Series.of(
        settings,
        family,
        boxes,
        (number, name) ->
            Instance.of(
                Objective.MIN_COST,
                List.of(Series.cube(side)),
                Series.items(sizes(Dice.posix(boxes + number), kind, boxes), Rotation.NONE)));
  }

  private static int standardSide(int kind) {
    return kind == 7 ? 40 : longestSide(kind);
  }

  private static int longestSide(int kind) {
    return switch (kind) {
      case 6 -> 10;
      case 7 -> 35;
      default -> MartelloBoxes.BIN_SIDE;
    };
  }

  private static List<Vector> sizes(Dice dice, int kind, int boxes) {
    List<Vector> sizes = new ArrayList<>();
    if (kind == CUT_CLASS) {
      int share = boxes / CUT_BINS;
      for (int pieces : new int[] {share, share, boxes - 2 * share}) {
        sizes.addAll(CutBin.into(pieces, MartelloBoxes.BIN_SIDE, dice));
      }
      return sizes;
    }
    while (sizes.size() < boxes) {
      sizes.add(
          kind <= MartelloBoxes.TYPES
              ? MartelloBoxes.ofClass(dice, kind)
              : MartelloBoxes.uniform(dice, longestSide(kind)));
    }
    return sizes;
  }
}
