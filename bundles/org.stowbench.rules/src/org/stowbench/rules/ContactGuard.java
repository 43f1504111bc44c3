package org.stowbench.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Guard;

/**
 * The contact model of load bearing, for the newest box. Its weight flows down through the boxes
 * under it, highest first, so that each is visited once.
 */
final class ContactGuard implements Guard {
  private final Draft draft;
  private final Burdens burdens;
  private final Patches patches;

  /** For each box, the boxes that it rests on and each one's share of its load. */
  private final List<Footing> footings = new ArrayList<>();

  /** The footings that boxes had before a newer box slid under them. */
  private final Deque<Replaced> replaced = new ArrayDeque<>();

  private double[] inflow = new double[64];
  private int[] waiting = new int[64];
  private int waitingCount;

  private record Footing(int[] supports, double[] shares) {}

  private record Replaced(int cause, int box, Footing footing) {}

  ContactGuard(Draft draft) {
    this.draft = draft;
    burdens = new Burdens(draft);
    patches = new Patches(draft);
  }

  @Override
  public boolean admits(int box) {
    if (box == inflow.length) {
      inflow = Arrays.copyOf(inflow, 2 * box);
      waiting = new int[2 * box];
    }
    burdens.open(box);
    footings.add(footing(box));
    boolean holds = refootThoseAbove(box) ? flowAll() : flowFrom(box);
    if (!holds) {
      retract(box);
    }
    return holds;
  }

  private Footing footing(int box) {
    patches.findUnder(box);
    double area = 0;
    for (int i = 0; i < patches.count(); i++) {
      area += patches.area(i);
    }
    int first = patches.count() > 0 && patches.support(0) == Patches.FLOOR ? 1 : 0;
    Footing footing =
        new Footing(new int[patches.count() - first], new double[patches.count() - first]);
    for (int i = first; i < patches.count(); i++) {
      footing.supports()[i - first] = patches.support(i);
      footing.shares()[i - first] = patches.area(i) / area;
    }
    return footing;
  }

  /**
   * A box that slides under others takes over a share of their load. Says whether this one does.
   */
  private boolean refootThoseAbove(int box) {
    int top = draft.maxZ(box);
    int reach = (int) Math.min(draft.ceilingOf(box), top + 1L + draft.tolerance());
    int count =
        reach == top
            ? 0
            : draft.findOverlapping(
                draft.minX(box), draft.minY(box), top, draft.maxX(box), draft.maxY(box), reach);
    if (count == 0) {
      return false;
    }
    for (int above : IntStream.range(0, count).map(draft::found).toArray()) {
      replaced.push(new Replaced(box, above, footings.set(above, footing(above))));
    }
    return true;
  }

  private boolean flowFrom(int box) {
    passDown(box, burdens.weight(box));
    return settle();
  }

  private boolean flowAll() {
    for (int box = 0; box < draft.size(); box++) {
      burdens.set(box, 0);
      passDown(box, burdens.weight(box));
    }
    return settle();
  }

  private boolean settle() {
    boolean holds = true;
    while (waitingCount > 0) {
      int box = waiting[--waitingCount];
      double arriving = inflow[box];
      inflow[box] = 0;
      holds = holds && burdens.set(box, burdens.carried(box) + arriving);
      if (holds) {
        passDown(box, arriving);
      }
    }
    return holds;
  }

  private void passDown(int box, double weight) {
    Footing footing = footings.get(box);
    for (int i = 0; i < footing.supports().length; i++) {
      int support = footing.supports()[i];
      double share = weight * footing.shares()[i];
      if (inflow[support] == 0 && share > 0) {
        enqueue(support);
      }
      inflow[support] += share;
    }
  }

  /** Keeps the waiting boxes sorted, with the highest last. */
  private void enqueue(int box) {
    int at = waitingCount++;
    for (; at > 0 && draft.minZ(waiting[at - 1]) > draft.minZ(box); at--) {
      waiting[at] = waiting[at - 1];
    }
    waiting[at] = box;
  }

  @Override
  public void retract(int box) {
    burdens.undo(box);
    footings.remove(box);
    while (!replaced.isEmpty() && replaced.element().cause() == box) {
      Replaced old = replaced.pop();
      footings.set(old.box(), old.footing());
    }
  }
}
