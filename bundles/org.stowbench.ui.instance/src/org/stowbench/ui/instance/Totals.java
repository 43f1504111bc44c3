package org.stowbench.ui.instance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Units;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Bounds;
import org.stowbench.formats.table.Unit;
import org.stowbench.ui.Words;
import org.stowbench.ui.instance.draft.InstanceDraft;

/**
 * What an instance adds up to.
 *
 * @param misfits why an item can never be placed, by its id
 */
record Totals(String text, Map<String, String> misfits) {
  private static final String GAP = "   ·   ";

  /** The sums of the sound rows, and the bound if the whole is sound. It may take a while. */
  static Totals of(InstanceDraft draft, Optional<Problem> problem) {
    List<Item> items = draft.items().values();
    List<String> parts = new ArrayList<>();
    parts.add(Words.count(items.stream().mapToLong(Item::quantity).sum(), "item"));
    parts.add(volume(sum(items, Item::volume), draft.units()));
    BigDecimal weight = sum(items, Item::weight);
    if (weight.signum() > 0) {
      String unit = draft.units().weight();
      parts.add(
          unit.isEmpty() ? "weight " + Words.number(weight) : Words.number(weight) + " " + unit);
    }
    problem.ifPresent(sound -> parts.add(bound(sound)));
    return new Totals(
        String.join(GAP, parts),
        problem.stream()
            .flatMap(sound -> items.stream().filter(item -> !sound.fits(item)))
            .collect(
                Collectors.toMap(
                    Item::id,
                    item ->
                        item.id()
                            + " fits no bin: it is too large or too heavy for each that is available.")));
  }

  private static BigDecimal sum(List<Item> items, Function<Item, BigDecimal> each) {
    return items.stream()
        .map(item -> each.apply(item).multiply(BigDecimal.valueOf(item.quantity())))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** In the unit that people use for freight: litres or cubic metres, or else cubic feet. */
  private static String volume(BigDecimal volume, Units units) {
    Optional<Unit> own = Unit.find(units.length()).filter(Unit::isLength);
    if (own.isEmpty()) {
      return "volume " + Words.number(volume);
    }
    Unit large = own.get() == Unit.IN || own.get() == Unit.FT ? Unit.FT : Unit.M;
    BigDecimal cubic =
        volume.multiply(own.get().convert(BigDecimal.ONE, large).pow(3)).round(new MathContext(4));
    return large == Unit.M && cubic.compareTo(BigDecimal.ONE) < 0
        ? Words.number(cubic.movePointRight(3)) + " litres"
        : Words.number(cubic) + " " + large.id() + "³";
  }

  private static String bound(Problem problem) {
    Instance instance = problem.instance();
    BigDecimal bound = Bounds.of(problem);
    Objective objective = instance.objective();
    if (objective == Objective.MIN_COST
        && instance.bins().stream().allMatch(bin -> bin.cost().equals(BigDecimal.ONE))) {
      return "Lower bound: " + Words.count(bound.longValue(), "bin");
    }
    return (objective == Objective.MAX_VALUE ? "Upper bound: " : "Lower bound: ")
        + Words.measure(objective).toLowerCase(Locale.ROOT)
        + " "
        + Words.number(bound)
        + (objective == Objective.MIN_HEIGHT ? " " + instance.units().length() : "");
  }
}
