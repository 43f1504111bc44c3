package org.stowbench.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Figure;
import org.stowbench.core.rule.Guard;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.rule.Violation;
import org.stowbench.core.verify.Figures;

/** No item carries more than its {@code maxLoad}. */
public final class LoadBearing implements RuleType {
  /** Shares of a load are not decimals, so this much of a limit is put down to rounding. */
  static final double ROUNDING = 1e-11;

  private static final BigDecimal WITH_ROUNDING = BigDecimal.ONE.add(BigDecimal.valueOf(ROUNDING));

  @Override
  public Rule create(Settings settings, Bin bin) {
    return new Limit(settings.text("model").equals("column"));
  }

  private record Limit(boolean byColumn) implements Rule {
    @Override
    public List<Violation> check(Load load) {
      if (load.boxes().stream().allMatch(box -> box.item().maxLoad().isEmpty())) {
        return List.of();
      }
      Function<Box, BigDecimal> carried = carried(load);
      List<Violation> violations = new ArrayList<>();
      for (Box box : load.boxes()) {
        box.item()
            .maxLoad()
            .filter(most -> carried.apply(box).compareTo(most.multiply(WITH_ROUNDING)) > 0)
            .ifPresent(
                most ->
                    violations.add(
                        Violation.of(
                            box
                                + " carries "
                                + load.units().weightText(carried.apply(box))
                                + ", limit "
                                + load.units().weightText(most),
                            box)));
      }
      return violations;
    }

    private Function<Box, BigDecimal> carried(Load load) {
      return byColumn ? inColumns(load) : load::carried;
    }

    @Override
    public Optional<Guard> guard(Draft draft) {
      List<Item> items = draft.lattice().problem().instance().items();
      if (items.stream().allMatch(item -> item.maxLoad().isEmpty())) {
        return Optional.of(box -> true);
      }
      return Optional.of(byColumn ? new ColumnGuard(draft) : new ContactGuard(draft));
    }

    @Override
    public List<Hint> hints() {
      return List.of(new Hint.Bearing());
    }

    @Override
    public List<Figure> figures(Load load) {
      return Figures.mostLoaded(load, carried(load)).stream().toList();
    }
  }

  /**
   * Each box weighs on every box under its centre of mass, edges included, down to the next shelf.
   */
  private static Function<Box, BigDecimal> inColumns(Load load) {
    BigDecimal[] carried = new BigDecimal[load.boxes().size()];
    Arrays.fill(carried, BigDecimal.ZERO);
    for (Box box : load.boxes()) {
      Vector centre = box.centreOfMass();
      BigDecimal floor = load.floorOf(box);
      for (Box under :
          load.touching(
              new Vector(centre.x(), centre.y(), floor),
              new Vector(centre.x(), centre.y(), box.low().z()))) {
        if (under.high().z().compareTo(box.low().z()) <= 0
            && under.high().z().compareTo(floor) > 0) {
          carried[under.index()] = carried[under.index()].add(box.item().weight());
        }
      }
    }
    return box -> carried[box.index()];
  }
}
