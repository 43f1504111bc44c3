package org.stowbench.generators;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Vector;

/** Set1 and Set2 of Baldi, Perboli and Tadei (2012): one knapsack, with profits and weights. */
public final class Baldi implements Generator {
  private static final String ALL = "all";
  private static final List<Integer> STANDARD_SIZES = List.of(20, 40, 60);
  private static final List<Integer> STANDARD_PERCENTS = List.of(50, 90);
  private static final BigDecimal BASE_PROFIT = BigDecimal.valueOf(200);

  private enum Shape {
    CUBES,
    DIVERSE,
    FLAT,
    LONG,
    UNIFORM;

    Vector draw(Dice dice) {
      return switch (this) {
        case CUBES -> {
          int side = dice.whole(1, 100);
          yield Vector.of(side, side, side);
        }
        case DIVERSE -> MartelloBoxes.uniform(dice, 50);
        case FLAT -> Vector.of(dice.whole(50, 100), dice.whole(50, 100), dice.whole(25, 60));
        case LONG -> Vector.of(dice.whole(1, 66), dice.whole(50, 100), dice.whole(1, 66));
        case UNIFORM -> Vector.of(dice.whole(50, 100), dice.whole(50, 100), dice.whole(50, 100));
      };
    }
  }

  private enum Mix {
    CLUSTERED,
    RANDOM
  }

  /** One cell of the paper's design. */
  private record Cell(int boxes, Shape shape, Mix mix, int percent) {
    /** The paper's name for it, such as {@code 20-C-R-50}. */
    String code() {
      return boxes + "-" + shape.name().charAt(0) + "-" + mix.name().charAt(0) + "-" + percent;
    }
  }

  @Override
  public List<Instance> generate(Settings settings) {
    List<Cell> cells = new ArrayList<>();
    for (int boxes : givenOr(settings, "n", STANDARD_SIZES)) {
      for (Shape shape : chosen(settings.text("shape"), List.of(Shape.values()))) {
        for (Mix mix : chosen(settings.text("mix"), List.of(Mix.values()))) {
          givenOr(settings, "percent", STANDARD_PERCENTS)
              .forEach(percent -> cells.add(new Cell(boxes, shape, mix, percent)));
        }
      }
    }
    Series.checkSize(settings.integer("instances") * cells.stream().mapToLong(Cell::boxes).sum());
    String family =
        "baldi" + settings.integer("set") + (settings.flag("balance") ? "-" : "-unbalanced-");
    return cells.stream()
        .flatMap(
            cell ->
                Series.of(
                    settings,
                    family + cell.code(),
                    cell.boxes(),
                    (number, name) -> instance(settings, cell, number))
                    .stream())
        .toList();
  }

  private static List<Integer> givenOr(Settings settings, String name, List<Integer> standard) {
    return settings.has(name) ? List.of((int) settings.integer(name)) : standard;
  }

  private static <T extends Enum<T>> List<T> chosen(String choice, List<T> all) {
    return all.stream()
        .filter(one -> choice.equals(ALL) || one.name().equalsIgnoreCase(choice))
        .toList();
  }

  private static Instance instance(Settings settings, Cell cell, int number) {
    // The set is no part of the seed, since the two sets differ in their weights alone.
    Dice dice = Dice.named("baldi-" + cell.code() + "-" + number);
    int types =
        cell.mix() == Mix.RANDOM
            ? cell.boxes()
            : (int) Math.min(cell.boxes(), settings.integer("types"));
    boolean narrow = settings.integer("set") == 1;
    List<Item> items = new ArrayList<>();
    for (int type = 0; type < types; type++) {
      Vector size = cell.shape().draw(dice);
      BigDecimal specificWeight = narrow ? dice.decimal(70, 100, 1) : dice.decimal(10, 1000, 1);
      items.add(
          Item.builder(Integer.toString(type + 1), size)
              .quantity((cell.boxes() - type + types - 1) / types)
              .value(size.volume().add(BASE_PROFIT))
              .weight(size.volume().multiply(specificWeight))
              .build());
    }
    return Instance.of(Objective.MAX_VALUE, List.of(knapsack(items, cell.percent())), items)
        .withRules(settings.flag("balance") ? List.of(RuleSpec.of("balance-box")) : List.of());
  }

  /** A square floor, twice as high as wide, with about this share of the items' volume. */
  private static Bin knapsack(List<Item> items, int percent) {
    double volume =
        items.stream().mapToDouble(item -> item.volume().doubleValue() * item.quantity()).sum();
    long side = Math.max(1, Math.round(StrictMath.cbrt(volume * percent / 100 / 2)));
    return Bin.builder("knapsack", Vector.of(side, side, 2 * side)).build();
  }
}
