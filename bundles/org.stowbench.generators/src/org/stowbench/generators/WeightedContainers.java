package org.stowbench.generators;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;

/**
 * The containers of {@link BischoffRatcliff} with weights and stops, under rules whose limits bind.
 */
public final class WeightedContainers implements Generator {
  private static final int STOPS = 3;

  @Override
  public List<Instance> generate(Settings settings) {
    String rules = settings.text("rules");
    return new BischoffRatcliff()
        .generate(settings).stream()
            .map(WeightedContainers::weighted)
            .map(
                instance ->
                    instance
                        .withRules(rules(rules, instance))
                        .withName(instance.name() + "-" + rules))
            .toList();
  }

  /** Each type gets a density of 0.1 to 0.5 kg a litre, and bears 1 to 5 times its own weight. */
  private static Instance weighted(Instance instance) {
    Dice dice = Dice.named(instance.name());
    List<Item> items = new ArrayList<>();
    for (Item item : instance.items()) {
      BigDecimal weight =
          item.volume()
              .multiply(BigDecimal.valueOf(dice.whole(100, 500), 6))
              .setScale(1, RoundingMode.HALF_UP);
      BigDecimal maxLoad =
          weight
              .multiply(BigDecimal.valueOf(dice.whole(10, 50), 1))
              .setScale(0, RoundingMode.HALF_UP);
      items.add(
          item.toBuilder().weight(weight).maxLoad(maxLoad).stop(1 + items.size() % STOPS).build());
    }
    return instance.withItems(items).withUnits(new Units("cm", "kg"));
  }

  private static List<RuleSpec> rules(String choice, Instance instance) {
    BigDecimal weight =
        instance.items().stream()
            .map(item -> item.weight().multiply(BigDecimal.valueOf(item.quantity())))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    RuleSpec support = RuleSpec.of("support").with("minArea", Value.of(new BigDecimal("0.75")));
    RuleSpec bearing = RuleSpec.of("load-bearing");
    RuleSpec balance =
        RuleSpec.of("balance-box")
            .with("x", percents(45, 47))
            .with("y", percents(49, 51))
            .with("z", percents(0, 45));
    RuleSpec axles =
        RuleSpec.of("axle-load")
            .with("front.x", Value.of(60))
            .with("front.max", percentOf(weight, 56))
            .with("rear.x", Value.of(500))
            .with("rear.max", percentOf(weight, 44));
    return switch (choice) {
      case "bearing" -> List.of(support, bearing);
      case "balance" -> List.of(support, balance);
      case "axles" -> List.of(support, axles);
      case "all" -> List.of(support, bearing, balance, axles, RuleSpec.of("unload-order"));
      default -> List.of(support);
    };
  }

  private static Value percents(int low, int high) {
    return Value.ofNumbers(List.of(BigDecimal.valueOf(low, 2), BigDecimal.valueOf(high, 2)));
  }

  private static Value percentOf(BigDecimal weight, int percent) {
    return Value.of(
        weight.multiply(BigDecimal.valueOf(percent, 2)).setScale(0, RoundingMode.HALF_UP));
  }
}
