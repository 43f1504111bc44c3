package org.stowbench.generators;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Vector;

/** The numbered instances that the parameters {@code seed} and {@code instances} ask for. */
final class Series {
  private static final long MOST_ITEMS = 2_000_000;

  private Series() {}

  /** Makes one instance of a family, from its number alone. */
  @FunctionalInterface
  interface Maker {
    Instance make(int number, String name);
  }

  static List<Instance> of(Settings settings, String family, long itemsEach, Maker maker) {
    int first = (int) settings.integer("seed");
    int count = (int) settings.integer("instances");
    checkSize(count * itemsEach);
    return IntStream.range(first, first + count)
        .mapToObj(
            number -> {
              String name = String.format(Locale.ROOT, "%s-%02d", family, number);
              return maker.make(number, name).withName(name);
            })
        .toList();
  }

  /** Refuses a request that would fill the memory. */
  static void checkSize(long items) {
    if (items > MOST_ITEMS) {
      throw InputException.inField(
          "instances",
          "these instances would hold "
              + items
              + " items in all. Ask for at most "
              + MOST_ITEMS
              + " at a time, and use seed to go on from there.");
    }
  }

  /** Items with the ids 1, 2, 3 and so on, one of each size. */
  static List<Item> items(List<Vector> sizes, Rotation rotation) {
    return IntStream.range(0, sizes.size())
        .mapToObj(
            index ->
                Item.builder(Integer.toString(index + 1), sizes.get(index))
                    .rotation(rotation)
                    .build())
        .toList();
  }

  static Bin cube(int side) {
    return Bin.builder("bin", Vector.of(side, side, side)).build();
  }
}
