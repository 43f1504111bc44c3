package org.stowbench.rules;

import java.util.Arrays;
import java.util.List;
import org.stowbench.core.model.Item;
import org.stowbench.core.rule.Draft;

/**
 * What each box of a draft carries, with a journal so that the newest box's effect can be undone.
 */
final class Burdens {
  private final Draft draft;
  private final double[] weights;
  private final double[] limits;
  private double[] carried = new double[64];
  private int[] journalStarts = new int[64];
  private int[] journalBoxes = new int[256];
  private double[] journalLoads = new double[256];
  private int journalSize;

  Burdens(Draft draft) {
    this.draft = draft;
    List<Item> items = draft.lattice().problem().instance().items();
    weights = items.stream().mapToDouble(item -> item.weight().doubleValue()).toArray();
    limits =
        items.stream()
            .mapToDouble(
                item ->
                    item.maxLoad()
                        .map(most -> most.doubleValue() * (1 + LoadBearing.ROUNDING))
                        .orElse(Double.POSITIVE_INFINITY))
            .toArray();
  }

  /** Starts the journal of a new box, which carries nothing yet. */
  void open(int box) {
    if (box == carried.length) {
      carried = Arrays.copyOf(carried, 2 * box);
      journalStarts = Arrays.copyOf(journalStarts, 2 * box);
    }
    carried[box] = 0;
    journalStarts[box] = journalSize;
  }

  double weight(int box) {
    return weights[draft.shape(box).item()];
  }

  double carried(int box) {
    return carried[box];
  }

  /** Sets a box's load, and says whether it bears it. */
  boolean set(int box, double load) {
    if (journalSize == journalBoxes.length) {
      journalBoxes = Arrays.copyOf(journalBoxes, 2 * journalSize);
      journalLoads = Arrays.copyOf(journalLoads, 2 * journalSize);
    }
    journalBoxes[journalSize] = box;
    journalLoads[journalSize++] = carried[box];
    carried[box] = load;
    return load <= limits[draft.shape(box).item()];
  }

  /** Restores the loads from before the box was opened. */
  void undo(int box) {
    while (journalSize > journalStarts[box]) {
      journalSize--;
      carried[journalBoxes[journalSize]] = journalLoads[journalSize];
    }
  }
}
