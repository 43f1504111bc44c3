package org.stowbench.testkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;

/** Small seeded instances that mix the model's features and the built-in rules. */
public final class RandomInstances {
  /** The ids of the built-in rules. */
  public static final List<String> RULES =
      List.of(
          "support",
          "load-bearing",
          "balance-box",
          "balance-pyramid",
          "grid",
          "shelves",
          "separation",
          "unload-order",
          "axle-load");

  private final SplittableRandom random;
  private final BigDecimal unit;

  /** A source of instances. One seed in four gives lengths in tenths. */
  public RandomInstances(long seed) {
    random = new SplittableRandom(seed);
    unit = chance(4) ? new BigDecimal("0.1") : BigDecimal.ONE;
  }

  /** An instance of any objective under up to four of the built-in rules. */
  public Instance next() {
    List<String> rules = new ArrayList<>(RULES);
    Collections.shuffle(rules, new Random(random.nextLong()));
    return next(
        Objective.values()[random.nextInt(Objective.values().length)],
        rules.subList(0, random.nextInt(5)));
  }

  /** An instance with up to 2 types of bin and 8 of item, under these built-in rules. */
  public Instance next(Objective objective, List<String> rules) {
    List<Bin> bins = IntStream.rangeClosed(1, chance(3) ? 2 : 1).mapToObj(this::bin).toList();
    List<Item> items = IntStream.rangeClosed(1, random.nextInt(1, 9)).mapToObj(this::item).toList();
    return Instance.of(objective, bins, items).withRules(rules.stream().map(this::rule).toList());
  }

  private Bin bin(int number) {
    Bin.Builder bin =
        Bin.builder("bin" + number, new Vector(length(10, 20), length(8, 14), length(8, 14)))
            .cost(whole(1, 5));
    if (chance(2)) {
      bin.count(random.nextInt(1, 4));
    }
    if (chance(3)) {
      bin.maxWeight(whole(20, 120));
    }
    if (chance(5)) {
      bin.overhang(length(0, 2), length(0, 2));
    }
    if (chance(4)) {
      bin.priority(whole(1, 3));
    }
    return bin.build();
  }

  private Item item(int number) {
    Vector size = Vector.of(axis -> length(1, chance(6) ? 12 : 7));
    List<Rotation> rotations =
        List.of(
            Rotation.ANY,
            Rotation.UPRIGHT,
            Rotation.NONE,
            Rotation.standingOn(List.of(Side.WIDTH, Side.HEIGHT)));
    Item.Builder item =
        Item.builder("item" + number, size)
            .quantity(random.nextInt(1, 7))
            .weight(BigDecimal.valueOf(chance(8) ? 0 : random.nextInt(5, 120), 1))
            .rotation(rotations.get(random.nextInt(rotations.size())));
    if (chance(2)) {
      item.maxLoad(whole(0, 25));
    }
    if (chance(3)) {
      item.value(whole(0, 100));
    }
    if (chance(4)) {
      item.centreOfMass(Vector.of(axis -> size.along(axis).multiply(tenths(0, 10))));
    }
    if (!chance(4)) {
      item.group("group" + random.nextInt(2));
    }
    if (!chance(4)) {
      item.stop(random.nextInt(1, 4));
    }
    return item.build();
  }

  private RuleSpec rule(String id) {
    RuleSpec rule = RuleSpec.of(id);
    return switch (id) {
      case "support" ->
          rule.with("minArea", Value.of(chance(3) ? BigDecimal.ZERO : tenths(3, 10)))
              .with("corners", Value.of(chance(2) ? 0 : random.nextInt(5)))
              .with("centre", Value.of(chance(2)))
              .with("tolerance", Value.of(length(0, chance(3) ? 2 : 0)));
      case "load-bearing" -> rule.with("model", Value.of(chance(3) ? "column" : "contact"));
      case "balance-box" ->
          chance(2) ? rule : rule.with("x", Value.ofNumbers(List.of(tenths(3, 4), tenths(5, 6))));
      case "balance-pyramid" -> rule.with("base", Value.of(tenths(3, 8)));
      case "grid" -> rule.with("step", Value.of(length(1, 3)));
      case "shelves" ->
          (chance(2) ? rule : rule.with("heights", Value.ofNumbers(List.of(length(3, 6)))))
              .with("thickness", Value.of(length(0, 1)))
              .with("slack", Value.of(length(0, 2)));
      case "axle-load" ->
          rule.with("front.x", Value.of(length(-2, 2)))
              .with("front.max", Value.of(whole(15, 60)))
              .with("rear.x", Value.of(length(11, 16)))
              .with("rear.max", Value.of(whole(15, 60)));
      default -> rule;
    };
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private BigDecimal whole(int least, int most) {
    return BigDecimal.valueOf(random.nextInt(least, most + 1));
  }

  private BigDecimal tenths(int least, int most) {
    return whole(least, most).movePointLeft(1);
  }

  private BigDecimal length(int least, int most) {
    return whole(least, most).multiply(unit);
  }
}
