package org.stowbench.formats.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Vector;

/** Catches a list that is read in the wrong unit, where nothing but its figures can tell. */
final class Plausibility {
  /** No real order has only boxes of which thirty fit along the bin's shortest side. */
  private static final BigDecimal TINY = BigDecimal.valueOf(30);

  /** Sides in metres are small numbers. */
  private static final BigDecimal MOST_METRES = BigDecimal.valueOf(3);

  private Plausibility() {}

  /** Sizes without a unit were taken to be in the bin's. */
  static void checkSizes(String file, Instance instance) {
    String unit = instance.units().length();
    List<Item> items = instance.items();
    List<Item> tooLarge =
        items.stream().filter(item -> !fits(item, instance, BigDecimal.ONE)).toList();
    Unit own = Unit.find(unit).orElseThrow();
    if (2 * tooLarge.size() > items.size()) {
      for (Unit smaller : List.of(Unit.CM, Unit.MM)) {
        BigDecimal factor = smaller.convert(BigDecimal.ONE, own);
        if (2 * items.stream().filter(item -> fits(item, instance, factor)).count()
            > items.size()) {
          throw new InputException(
              file
                  + ": the sizes have no unit, and in "
                  + unit
                  + " most items fit no bin, such as "
                  + named(tooLarge.get(0))
                  + ". Are they "
                  + (smaller == Unit.MM ? "millimetres" : "centimetres")
                  + "? Give --units "
                  + smaller.id()
                  + ", or --units "
                  + unit
                  + " if they are not.");
        }
      }
    }
    BigDecimal longest =
        items.stream()
            .map(item -> sorted(item.size()).get(2))
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    if (own != Unit.M
        && longest.compareTo(MOST_METRES) <= 0
        && instance.bins().stream()
            .allMatch(bin -> longest.multiply(TINY).compareTo(sorted(bin.size()).get(0)) < 0)) {
      throw new InputException(
          file
              + ": the sizes have no unit, and in "
              + unit
              + " every item is tiny, such as "
              + named(items.get(0))
              + ". Are they metres? Give --units m, or --units "
              + unit
              + " if they are not.");
    }
  }

  /** A bin without a unit was taken to be in the list's. */
  static void checkBins(String file, Instance instance) {
    List<Item> items = instance.items();
    if (2 * items.stream().filter(item -> fits(item, instance, BigDecimal.ONE)).count()
            < items.size()
        && instance.units().length().equals(Unit.MM.id())
        && items.stream().allMatch(item -> fits(item, instance, new BigDecimal("0.1")))) {
      String size = instance.bins().get(0).size().sizeText().replace(" ", "");
      throw new InputException(
          file
              + " is in mm, and most of its items do not fit a bin of "
              + size
              + " mm. Is the bin in centimetres? Give its unit: --bin "
              + size
              + "cm.");
    }
  }

  /** Weights without a unit were taken to be in the bin's. */
  static void checkWeights(String file, Instance instance) {
    List<Item> tooHeavy =
        instance.items().stream()
            .filter(
                item ->
                    instance.bins().stream()
                        .allMatch(
                            bin ->
                                bin.maxWeight()
                                    .filter(most -> item.weight().compareTo(most) > 0)
                                    .isPresent()))
            .toList();
    String unit = instance.units().weight();
    if (2 * tooHeavy.size() > instance.items().size() && !unit.equals(Unit.G.id())) {
      throw new InputException(
          file
              + ": the weights have no unit, and in "
              + unit
              + " most items are too heavy for any bin, such as "
              + tooHeavy.get(0).id()
              + " ("
              + Decimals.exact(tooHeavy.get(0).weight())
              + "). Are they grams? Give --units g, or --units "
              + unit
              + " if they are not.");
    }
  }

  private static String named(Item item) {
    return item.id() + " (" + item.size().sizeText() + ")";
  }

  private static boolean fits(Item item, Instance instance, BigDecimal factor) {
    List<BigDecimal> sides = sorted(item.size());
    return instance.bins().stream()
        .map(bin -> sorted(bin.room()))
        .anyMatch(
            room ->
                IntStream.range(0, 3)
                    .allMatch(i -> sides.get(i).multiply(factor).compareTo(room.get(i)) <= 0));
  }

  private static List<BigDecimal> sorted(Vector size) {
    return Stream.of(size.x(), size.y(), size.z()).sorted().toList();
  }
}
