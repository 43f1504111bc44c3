package org.stowbench.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.stowbench.core.model.Item;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;

/** What the colours of boxes tell. An item, a group or a stop has one colour in every bin. */
public enum Colouring {
  ITEM("Item"),
  GROUP("Group"),
  STOP("Stop"),
  WEIGHT("Weight"),
  CARRIED("Load carried");

  private static final int SCALE_STEPS = 4;

  private final String label;

  Colouring(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public Colours apply(Problem problem, Load load) {
    List<Item> items = problem.instance().items();
    return switch (this) {
      case ITEM -> byCategory(load, item -> problem.itemIndex(item.id()), Item::id);
      case GROUP -> {
        Map<String, Integer> groups = ranks(items.stream().flatMap(item -> item.group().stream()));
        yield byCategory(
            load,
            item -> groups.getOrDefault(item.group().orElse(""), -1),
            item -> item.group().orElse("No group"));
      }
      case STOP -> {
        Map<Integer, Integer> stops =
            ranks(items.stream().flatMapToInt(item -> item.stop().stream()).sorted().boxed());
        yield byCategory(
            load,
            item -> stops.getOrDefault(item.stop().orElse(-1), -1),
            item -> item.stop().isPresent() ? "Stop " + item.stop().getAsInt() : "No stop");
      }
      case WEIGHT -> byWeight(load, box -> box.item().weight());
      case CARRIED -> byWeight(load, load::carried);
    };
  }

  private static <T> Map<T, Integer> ranks(Stream<T> values) {
    Map<T, Integer> ranks = new HashMap<>();
    values.forEachOrdered(value -> ranks.putIfAbsent(value, ranks.size()));
    return ranks;
  }

  private static Colours byCategory(
      Load load, ToIntFunction<Item> category, Function<Item, String> name) {
    int[] colours = new int[load.boxes().size()];
    Map<Integer, Colours.Entry> legend = new TreeMap<>(Integer::compareUnsigned);
    for (Box box : load.boxes()) {
      int index = category.applyAsInt(box.item());
      int colour = index < 0 ? Palette.NONE : Palette.category(index);
      colours[box.index()] = colour;
      legend.putIfAbsent(index, new Colours.Entry(name.apply(box.item()), colour));
    }
    return new Colours(colours, List.copyOf(legend.values()), false);
  }

  private static Colours byWeight(Load load, Function<Box, BigDecimal> weight) {
    double[] weights =
        load.boxes().stream().map(weight).mapToDouble(BigDecimal::doubleValue).toArray();
    double most = Arrays.stream(weights).max().orElse(0);
    int[] colours =
        Arrays.stream(weights)
            .mapToInt(one -> Palette.amount(most == 0 ? 0 : one / most))
            .toArray();
    List<Colours.Entry> legend = new ArrayList<>();
    for (int step = 0; step <= (most == 0 ? 0 : SCALE_STEPS); step++) {
      double share = (double) step / SCALE_STEPS;
      BigDecimal value = BigDecimal.valueOf(most * share).round(new MathContext(3));
      legend.add(new Colours.Entry(load.units().weightText(value), Palette.amount(share)));
    }
    return new Colours(colours, legend, most > 0);
  }
}
