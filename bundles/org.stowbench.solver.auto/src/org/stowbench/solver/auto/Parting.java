package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Slides the boxes of a bin away from a point, so that the gaps between them join the free room
 * there. That leads to interlocked loads which placing into corners does not build. It is for bins
 * without rules or kept boxes.
 */
final class Parting {
  private final Stowage from;
  private final List<Box> boxes = new ArrayList<>();

  /** A block and its lowest corner, which moves. */
  private record Box(Block block, int[] start) {
    int end(int axis) {
      return start[axis] + block.extent(axis);
    }

    long twiceMiddle(int axis) {
      return (long) start[axis] + end(axis);
    }

    boolean meets(Box other, int axis) {
      return start[axis] < other.end(axis) && other.start[axis] < end(axis);
    }

    /** Whether the two would collide if one slid along the axis. */
    boolean faces(Box other, int axis) {
      return meets(other, (axis + 1) % 3) && meets(other, (axis + 2) % 3);
    }
  }

  /** Takes a stowage's boxes, but for the steps that are gone. */
  Parting(Stowage from, BitSet gone) {
    this.from = from;
    for (int step = gone.nextClearBit(0); step < from.steps(); step = gone.nextClearBit(step + 1)) {
      boxes.add(box(step));
    }
  }

  private Box box(int step) {
    return new Box(
        from.block(step),
        new int[] {from.bound(step, 0), from.bound(step, 1), from.bound(step, 2)});
  }

  /** Slides the boxes away from where a step lay, along each axis in turn. */
  void partAt(int step, int firstAxis) {
    Box centre = box(step);
    for (int turn = 0; turn < 3; turn++) {
      int axis = (firstAxis + turn) % 3;
      boxes.sort(Comparator.comparingLong(box -> box.twiceMiddle(axis)));
      int next = 0;
      for (;
          next < boxes.size() && boxes.get(next).twiceMiddle(axis) < centre.twiceMiddle(axis);
          next++) {
        slideBack(next, axis, from.style().bound(from.hold, axis));
      }
      for (int place = boxes.size() - 1; place >= next; place--) {
        slideOn(place, axis, from.style().bound(from.hold, axis + 3));
      }
    }
  }

  private void slideBack(int place, int axis, int wall) {
    Box box = boxes.get(place);
    int start = wall;
    for (int other = 0; other < place; other++) {
      if (box.faces(boxes.get(other), axis)) {
        start = Math.max(start, boxes.get(other).end(axis));
      }
    }
    box.start[axis] = start;
  }

  private void slideOn(int place, int axis, int wall) {
    Box box = boxes.get(place);
    int end = wall;
    for (int other = place + 1; other < boxes.size(); other++) {
      if (box.faces(boxes.get(other), axis)) {
        end = Math.min(end, boxes.get(other).start[axis]);
      }
    }
    box.start[axis] = end - box.block.extent(axis);
  }

  /** Puts the boxes into an empty bin as they lie now. */
  void placeInto(Stowage bin, Hand hand) {
    boxes.forEach(box -> hand.place(bin, box.block, box.start[0], box.start[1], box.start[2]));
  }
}
