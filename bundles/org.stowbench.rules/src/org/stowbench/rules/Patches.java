package org.stowbench.rules;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stowbench.core.rule.Contact;
import org.stowbench.core.rule.Draft;

/** The rectangles in which one box of a draft meets its supports. It is reused from box to box. */
final class Patches {
  /** The {@link #support} of a patch on the floor or a shelf. */
  static final int FLOOR = -1;

  private static final int STRIDE = 5;

  private final Draft draft;
  private int[] data = new int[STRIDE * 16];
  private int count;

  Patches(Draft draft) {
    this.draft = draft;
  }

  void findUnder(int box) {
    count = 0;
    if (draft.minZ(box) - draft.floorOf(box) <= draft.tolerance()) {
      add(box, FLOOR, 0, 0, draft.room().length(), draft.room().width());
    }
    int supports = draft.findSupports(box);
    for (int i = 0; i < supports; i++) {
      int under = draft.found(i);
      add(box, under, draft.minX(under), draft.minY(under), draft.maxX(under), draft.maxY(under));
    }
  }

  private void add(int box, int support, int minX, int minY, int maxX, int maxY) {
    int at = STRIDE * count;
    if (at == data.length) {
      data = Arrays.copyOf(data, 2 * at);
    }
    data[at] = Math.max(minX, draft.minX(box));
    data[at + 1] = Math.max(minY, draft.minY(box));
    data[at + 2] = Math.min(maxX, draft.maxX(box));
    data[at + 3] = Math.min(maxY, draft.maxY(box));
    data[at + 4] = support;
    if (data[at] < data[at + 2] && data[at + 1] < data[at + 3]) {
      count++;
    }
  }

  int count() {
    return count;
  }

  int minX(int patch) {
    return data[STRIDE * patch];
  }

  int minY(int patch) {
    return data[STRIDE * patch + 1];
  }

  int maxX(int patch) {
    return data[STRIDE * patch + 2];
  }

  int maxY(int patch) {
    return data[STRIDE * patch + 3];
  }

  int support(int patch) {
    return data[STRIDE * patch + 4];
  }

  long area(int patch) {
    return (long) (maxX(patch) - minX(patch)) * (maxY(patch) - minY(patch));
  }

  /** The area of the patches' union. */
  long coveredArea() {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += area(i);
      for (int j = 0; j < i && draft.tolerance() > 0; j++) {
        if (minX(i) < maxX(j) && minX(j) < maxX(i) && minY(i) < maxY(j) && minY(j) < maxY(i)) {
          return Contact.coveredArea(IntStream.range(0, count).mapToObj(this::contact).toList())
              .longValueExact();
        }
      }
    }
    return sum;
  }

  private Contact contact(int patch) {
    return new Contact(
        Optional.empty(),
        BigDecimal.valueOf(minX(patch)),
        BigDecimal.valueOf(minY(patch)),
        BigDecimal.valueOf(maxX(patch)),
        BigDecimal.valueOf(maxY(patch)));
  }
}
