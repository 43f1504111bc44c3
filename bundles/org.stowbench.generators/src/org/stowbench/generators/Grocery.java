package org.stowbench.generators;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stowbench.core.InputException;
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

/** Invented mixed-case orders of a grocery wholesaler, on Euro pallets, in cm and kg. */
public final class Grocery implements Generator {
  private static final Bin PALLET =
      Bin.builder("euro-pallet", Vector.of(120, 80, 148))
          .maxWeight(BigDecimal.valueOf(750))
          .build();

  /** Parts of the 60 x 40 module. The small ones stand twice, since they are the common ones. */
  private static final int[][] FOOTPRINTS = {
    {60, 40}, {40, 30}, {40, 30}, {40, 20}, {40, 20}, {30, 20}, {30, 20}, {30, 20}, {26, 20},
    {30, 13}, {20, 15}, {20, 15}
  };

  private static final List<Family> FAMILIES =
      List.of(
          new Family("drinks", 15, 32, 0.55, 0.85, 0.16),
          new Family("dry-goods", 10, 26, 0.30, 0.60, 0.10),
          new Family("tins", 7, 16, 0.70, 1.00, 0.25),
          new Family("snacks", 14, 30, 0.08, 0.22, 0.04),
          new Family("household", 14, 30, 0.15, 0.55, 0.08),
          new Family("dairy", 8, 22, 0.45, 0.80, 0.07));

  private static final int MEAN_CASES_PER_PRODUCT = 4;

  /**
   * Heights in cm, densities in kg per litre, and the kg that a case bears on each cm² of its top.
   */
  private record Family(
      String name, int lowest, int highest, double lightest, double heaviest, double strength) {}

  @Override
  public List<Instance> generate(Settings settings) {
    int cases = (int) settings.integer("n");
    int products =
        settings.has("products")
            ? (int) settings.integer("products")
            : Math.max(1, cases / MEAN_CASES_PER_PRODUCT);
    if (products > cases) {
      throw InputException.inField(
          "products",
          "products is "
              + products
              + ", but the order has only "
              + cases
              + " cases. Give at most n.");
    }
    List<Family> families = FAMILIES.subList(0, (int) settings.integer("groups"));
    return Series.of(
        settings,
        "grocery-n" + cases,
        products,
        (number, name) ->
            new Instance(
                name,
                new Units("cm", "kg"),
                Objective.MIN_COST,
                List.of(PALLET),
                items(Dice.named(name), families, cases, products),
                rules(settings)));
  }

  private static List<Item> items(Dice dice, List<Family> families, int cases, int products) {
    int[] quantities = new int[products];
    Arrays.fill(quantities, 1);
    for (int dealt = products; dealt < cases; dealt++) {
      // Squaring favours the first products, as an order has a few fast movers and a long tail.
      double draw = dice.between(0, 1);
      quantities[(int) (draw * draw * products)]++;
    }
    return IntStream.range(0, products)
        .mapToObj(
            index ->
                product(dice, families.get(index % families.size()), index + 1)
                    .quantity(quantities[index])
                    .build())
        .toList();
  }

  private static Item.Builder product(Dice dice, Family family, int number) {
    int[] footprint = FOOTPRINTS[dice.whole(0, FOOTPRINTS.length - 1)];
    int length = footprint[0] - dice.whole(0, 2);
    int width = footprint[1] - dice.whole(0, 1);
    int height = dice.whole(family.lowest(), family.highest());
    double litres = length * width * height / 1000.0;
    double strength = length * width * family.strength();
    return Item.builder(family.name() + "-" + number, Vector.of(length, width, height))
        .rotation(Rotation.UPRIGHT)
        .group(family.name())
        .weight(
            dice.decimal(litres * family.lightest(), litres * family.heaviest(), 1)
                .min(BigDecimal.valueOf(25)))
        .maxLoad(dice.decimal(0.8 * strength, 1.2 * strength, 0));
  }

  private static List<RuleSpec> rules(Settings settings) {
    List<RuleSpec> rules = new ArrayList<>();
    RuleSpec support = RuleSpec.of("support");
    if (settings.text("support").equals("area")) {
      rules.add(
          support.with("minArea", Value.of(new BigDecimal("0.75"))).with("centre", Value.of(true)));
    } else if (settings.text("support").equals("corners")) {
      rules.add(support.with("corners", Value.of(3)));
    }
    if (settings.flag("bearing")) {
      rules.add(RuleSpec.of("load-bearing"));
    }
    if (settings.flag("separation")) {
      rules.add(RuleSpec.of("separation"));
    }
    return rules;
  }
}
