package org.stowbench.solver.mip;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;

/** Seeded instances so small and tight that every plan can be listed, and that the rules bite. */
final class TinyInstances {
  private final SplittableRandom random;

  TinyInstances(long seed) {
    random = new SplittableRandom(seed);
  }

  Instance next(Objective objective, List<String> rules) {
    List<Bin> bins =
        IntStream.range(0, chance(4) ? 2 : 1).mapToObj(number -> bin(number, objective)).toList();
    List<Item> items = new ArrayList<>();
    for (int left = chance(4) ? 4 : 3; left > 0; ) {
      int quantity = left > 1 && chance(4) ? 2 : 1;
      items.add(item(items.size(), quantity));
      left -= quantity;
    }
    return Instance.of(objective, bins, items).withRules(rules.stream().map(this::rule).toList());
  }

  private Bin bin(int number, Objective objective) {
    Bin.Builder bin =
        Bin.builder("bin" + number, Vector.of(random.nextInt(2, 4), 2, random.nextInt(3, 5)))
            .cost(whole(1, 3));
    if (objective != Objective.MIN_HEIGHT && chance(4)) {
      bin.count(random.nextInt(1, 3));
    }
    if (chance(6)) {
      bin.maxWeight(whole(5, 12));
    }
    if (chance(8)) {
      bin.size(Vector.of(1, 2, 3)).overhang(BigDecimal.ONE, BigDecimal.ZERO);
    }
    if (chance(4)) {
      bin.priority(whole(1, 3));
    }
    return bin.build();
  }

  private Item item(int number, int quantity) {
    Vector size = Vector.of(random.nextInt(1, 4), chance(4) ? 1 : 2, random.nextInt(1, 3));
    Item.Builder item =
        Item.builder("item" + number, size)
            .quantity(quantity)
            .weight(whole(chance(6) ? 0 : 1, 6))
            .value(whole(1, 9))
            .rotation(
                List.of(Rotation.NONE, Rotation.NONE, Rotation.UPRIGHT, Rotation.ANY)
                    .get(random.nextInt(4)));
    if (!chance(4)) {
      item.maxLoad(whole(0, 4));
    }
    if (chance(4)) {
      item.centreOfMass(Vector.of(axis -> size.along(axis).multiply(tenths(0, 10))))
          .rotation(Rotation.UPRIGHT);
    }
    if (!chance(4)) {
      item.group("group" + random.nextInt(2));
    }
    if (!chance(6)) {
      item.stop(random.nextInt(1, 4));
    }
    return item.build();
  }

  /** The rule of that id; a word after it picks one of its forms. */
  private RuleSpec rule(String form) {
    RuleSpec rule = RuleSpec.of(form.split(" ")[0]);
    return switch (form) {
      case "support" -> rule.with("tolerance", Value.of(random.nextInt(2)));
      case "support corners" -> rule.with("corners", Value.of(random.nextInt(1, 5)));
      case "support area" ->
          rule.with("minArea", Value.of(tenths(4, 10)))
              .with("tolerance", Value.of(chance(4) ? 1 : 0));
      case "support centre" -> rule.with("centre", Value.of(true));
      case "load-bearing column" -> rule.with("model", Value.of("column"));
      case "balance-box" ->
          rule.with("x", Value.ofNumbers(List.of(tenths(4, 5), tenths(5, 6))))
              .with("z", Value.ofNumbers(List.of(tenths(0, 2), tenths(3, 5))));
      case "balance-pyramid" -> rule.with("base", Value.of(tenths(1, 6)));
      case "grid" -> rule.with("step", Value.of(random.nextInt(1, 4)));
      case "shelves free" ->
          rule.with("thickness", Value.of(random.nextInt(2)))
              .with("slack", Value.of(chance(3) ? 1 : 0));
      case "shelves fixed" ->
          rule.with("heights", Value.ofNumbers(List.of(whole(1, 2))))
              .with("thickness", Value.of(random.nextInt(2)));
      case "axle-load" ->
          rule.with("front.x", Value.of(0))
              .with("front.max", Value.of(whole(3, 6)))
              .with("rear.x", Value.of(3))
              .with("rear.max", Value.of(whole(2, 6)));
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
}
