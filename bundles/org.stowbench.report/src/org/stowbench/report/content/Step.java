package org.stowbench.report.content;

import java.util.List;

/**
 * Boxes that are loaded together.
 *
 * @param number from 1
 * @param from the first box's place in the loading order, from 0
 * @param to the place after the last box's
 * @param notes what to do or know first
 */
public record Step(int number, int from, int to, List<String> notes, List<Line> lines) {
  /**
   * Copies of one item that lie the same way.
   *
   * @param box the first one's place in the loading order, from 0
   * @param what such as {@code 6 × juice}
   * @param how their size and pose
   * @param where their numbers, and the first one's position
   */
  public record Line(int box, String what, String how, String where) {}

  /** Such as {@code boxes 13–18}. */
  public String scope() {
    return (to - from == 1 ? "box " : "boxes ") + Wording.range(from + 1, to);
  }
}
