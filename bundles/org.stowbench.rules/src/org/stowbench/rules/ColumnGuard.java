package org.stowbench.rules;

import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Guard;

/** The column model of load bearing, for the newest box. */
final class ColumnGuard implements Guard {
  private final Draft draft;
  private final Burdens burdens;

  ColumnGuard(Draft draft) {
    this.draft = draft;
    burdens = new Burdens(draft);
  }

  @Override
  public boolean admits(int box) {
    burdens.open(box);
    // One step wider than the box, since a centre of mass on an edge counts.
    int count =
        draft.findOverlapping(
            draft.minX(box) - 1,
            draft.minY(box) - 1,
            draft.floorOf(box),
            draft.maxX(box) + 1,
            draft.maxY(box) + 1,
            draft.ceilingOf(box));
    for (int i = 0; i < count; i++) {
      int other = draft.found(i);
      if (!bears(other, box) || !bears(box, other)) {
        burdens.undo(box);
        return false;
      }
    }
    return true;
  }

  /**
   * Puts the upper box's weight on the lower one if it belongs there, and says whether that holds.
   */
  private boolean bears(int lower, int upper) {
    double x = draft.shape(upper).massX();
    double y = draft.shape(upper).massY();
    boolean over =
        draft.maxZ(lower) <= draft.minZ(upper)
            && draft.minX(lower) - draft.minX(upper) <= x
            && x <= draft.maxX(lower) - draft.minX(upper)
            && draft.minY(lower) - draft.minY(upper) <= y
            && y <= draft.maxY(lower) - draft.minY(upper);
    return !over || burdens.set(lower, burdens.carried(lower) + burdens.weight(upper));
  }

  @Override
  public void retract(int box) {
    burdens.undo(box);
  }
}
