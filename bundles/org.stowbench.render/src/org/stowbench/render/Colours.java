package org.stowbench.render;

import java.util.List;

/** The colour of each box of a load, with the legend that explains them. */
public final class Colours {
  private final int[] byBox;
  private final List<Entry> legend;
  private final boolean scale;

  /** One line of a legend. */
  public record Entry(String label, int colour) {}

  Colours(int[] byBox, List<Entry> legend, boolean scale) {
    this.byBox = byBox;
    this.legend = List.copyOf(legend);
    this.scale = scale;
  }

  /** The colour of the box at this place in the loading order. */
  public int of(int box) {
    return byBox[box];
  }

  /** The categories that occur in the load, or evenly spaced values of a scale. */
  public List<Entry> legend() {
    return legend;
  }

  /** Whether colours run smoothly from one entry of the legend to the next. */
  public boolean isScale() {
    return scale;
  }
}
