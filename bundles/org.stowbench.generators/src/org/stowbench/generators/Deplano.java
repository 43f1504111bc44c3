package org.stowbench.generators;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;

/** The Physical Internet instances of Deplano, Lersteau and Nguyen (2019), in cm and kg. */
public final class Deplano implements Generator {
  /**
   * The payload of a 40-foot container over its volume, in kg per cm³. The paper's Table 7 agrees.
   */
  private static final double DENSITY = 28_600.0 / (1200 * 240 * 240);

  private static final int BEARS_TIMES_ITS_LIMIT = 3;
  private static final int LARGE_IN_TEN = 7;

  private static final List<Vector> BINS =
      sizes(List.of(120, 240, 360, 480, 600, 1200), List.of(120, 240), List.of(120, 240));
  private static final List<Vector> TENTHS = sizes(tenthsOf(120), tenthsOf(120), tenthsOf(240));
  private static final List<Vector> MODULAR =
      sizes(
          List.of(10, 20, 30, 40, 60, 120),
          List.of(10, 20, 40, 80),
          List.of(10, 20, 30, 40, 60, 80, 120, 240));

  @Override
  public List<Instance> generate(Settings settings) {
    int boxes = (int) settings.integer("n");
    String sizes = settings.text("sizes");
    List<Vector> catalogue = sizes.equals("modular") ? MODULAR : TENTHS;
    String family =
        "deplano-" + sizes + "-n" + boxes + "-b" + settings.integer("bins") + binsTag(settings);
    String model = settings.text("model");
    return Series.of(
        settings,
        family + "-" + model,
        boxes,
        (number, name) -> {
          Dice dice = Dice.named(family + "-" + number);
          List<Bin> bins = bins(binSizes(settings, dice));
          List<Item> items = items(dice, boxes, fitting(catalogue, bins));
          return new Instance(
              name, new Units("cm", "kg"), Objective.MIN_WASTE, bins, items, rules(model, items));
        });
  }

  private static String binsTag(Settings settings) {
    String choice = settings.text("binTypes");
    return choice.equals("any") ? "" : "-" + choice;
  }

  private static List<Integer> tenthsOf(int side) {
    return IntStream.rangeClosed(1, 10).mapToObj(tenths -> side * tenths / 10).toList();
  }

  /** Every combination, by increasing volume. */
  private static List<Vector> sizes(
      List<Integer> lengths, List<Integer> widths, List<Integer> heights) {
    List<Vector> sizes = new ArrayList<>();
    for (int length : lengths) {
      for (int width : widths) {
        heights.forEach(height -> sizes.add(Vector.of(length, width, height)));
      }
    }
    sizes.sort(Comparator.comparing(Vector::volume));
    return List.copyOf(sizes);
  }

  private static List<Vector> binSizes(Settings settings, Dice dice) {
    int count = (int) settings.integer("bins");
    return switch (settings.text("binTypes")) {
      case "smallest" -> Collections.nCopies(count, BINS.get(0));
      case "twins" -> twins(dice, count);
      default -> Stream.generate(() -> dice.pick(BINS)).limit(count).toList();
    };
  }

  /** Bins in pairs of one volume and two shapes. An odd one out has the last pair's volume. */
  private static List<Vector> twins(Dice dice, int count) {
    List<Vector> paired = BINS.stream().filter(size -> !twinsOf(size).isEmpty()).toList();
    List<Vector> sizes = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      boolean startsPair = index == 0 || index % 2 == 0 && index < count - 1;
      sizes.add(dice.pick(startsPair ? paired : twinsOf(sizes.get(index - 1))));
    }
    return sizes;
  }

  private static List<Vector> twinsOf(Vector size) {
    return BINS.stream()
        .filter(other -> !other.equals(size) && other.volume().equals(size.volume()))
        .toList();
  }

  private static List<Bin> bins(List<Vector> sizes) {
    return BINS.stream()
        .filter(sizes::contains)
        .map(
            size ->
                Bin.builder(size.sizeText().replace(" ", ""), size)
                    .count(Collections.frequency(sizes, size))
                    .maxWeight(kilograms(weightLimit(size)))
                    .build())
        .toList();
  }

  private static List<Vector> fitting(List<Vector> catalogue, List<Bin> bins) {
    return catalogue.stream()
        .filter(size -> bins.stream().anyMatch(bin -> size.within(bin.size())))
        .toList();
  }

  private static List<Item> items(Dice dice, int boxes, List<Vector> catalogue) {
    List<Vector> small = catalogue.subList(0, catalogue.size() / 2);
    List<Vector> large = catalogue.subList(catalogue.size() / 2, catalogue.size());
    int larger = (boxes * LARGE_IN_TEN + 5) / 10;
    return IntStream.range(0, boxes)
        .mapToObj(index -> item(dice, index + 1, dice.pick(index < larger ? large : small)))
        .toList();
  }

  private static Item item(Dice dice, int number, Vector size) {
    double limit = weightLimit(size);
    double length = size.x().doubleValue();
    double width = size.y().doubleValue();
    return Item.builder(Integer.toString(number), size)
        .rotation(Rotation.UPRIGHT)
        .weight(dice.decimal(0.3 * limit, limit, 2))
        .maxLoad(kilograms(BEARS_TIMES_ITS_LIMIT * limit))
        .centreOfMass(
            new Vector(
                dice.decimal(0.2 * length, 0.8 * length, 1),
                dice.decimal(0.2 * width, 0.8 * width, 1),
                dice.decimal(0, 0.6 * size.z().doubleValue(), 1)))
        .build();
  }

  private static double weightLimit(Vector size) {
    return size.volume().doubleValue() * DENSITY;
  }

  private static BigDecimal kilograms(double weight) {
    return BigDecimal.valueOf(weight).setScale(2, RoundingMode.HALF_UP);
  }

  /** Each model adds one rule to the one before. */
  private static List<RuleSpec> rules(String model, List<Item> items) {
    BigInteger step =
        items.stream()
            .flatMap(item -> Stream.of(item.size().x(), item.size().y()))
            .map(BigDecimal::toBigInteger)
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    List<RuleSpec> all =
        List.of(
            RuleSpec.of("support").with("corners", Value.of(2)),
            RuleSpec.of("grid").with("step", Value.of(step.longValueExact())),
            RuleSpec.of("balance-pyramid"),
            RuleSpec.of("load-bearing").with("model", Value.of("column")));
    return all.subList(0, 2 + List.of("v0", "v1", "v2").indexOf(model));
  }
}
