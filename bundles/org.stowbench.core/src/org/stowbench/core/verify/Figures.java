package org.stowbench.core.verify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.stowbench.core.Decimals;
import org.stowbench.core.internal.Blame;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Figure;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;

/**
 * The measures of a loaded bin that summaries, reports and views show. The constants are the {@link
 * Figure#id ids} of the standard ones.
 */
public final class Figures {
  public static final String FILL = "fill";
  public static final String WEIGHT = "weight";
  public static final String LOAD_HEIGHT = "load-height";
  public static final String LOAD_LENGTH = "load-length";
  public static final String CENTRE_OF_MASS = "centre-of-mass";
  public static final String LEAST_SUPPORT = "least-support";
  public static final String MOST_LOADED = "most-loaded";
  public static final String UNBALANCE = "unbalance";

  private Figures() {}

  /** The standard figures and the rules' own. Those about weight are left out if there is none. */
  public static List<Figure> of(Problem problem, Load load) {
    Units units = load.units();
    List<Figure> figures = new ArrayList<>();
    BigDecimal fill = Decimals.ratio(load.volume(), load.bin().volume());
    figures.add(Figure.of(FILL, "Fill", fill, Decimals.percent(fill)));
    String payload = load.bin().maxWeight().map(most -> " of " + units.weightText(most)).orElse("");
    if (load.weight().signum() > 0) {
      figures.add(
          Figure.of(WEIGHT, "Weight", load.weight(), units.weightText(load.weight()) + payload));
    }
    figures.add(
        Figure.of(LOAD_HEIGHT, "Load height", load.height(), units.lengthText(load.height())));
    figures.add(
        Figure.of(
            LOAD_LENGTH, "Load length", load.span(Axis.X), units.lengthText(load.span(Axis.X))));
    load.boxes().stream()
        .map(load::supportedShare)
        .reduce(BigDecimal::min)
        .ifPresent(
            least ->
                figures.add(
                    Figure.of(LEAST_SUPPORT, "Least support", least, Decimals.percent(least))));
    load.centreOfMass()
        .ifPresent(
            centre -> {
              String text =
                  Axis.ALL.stream()
                      .map(
                          axis ->
                              axis.id() + " " + Decimals.exact(Decimals.rough(centre.along(axis))))
                      .collect(Collectors.joining(", "));
              figures.add(
                  new Figure(
                      CENTRE_OF_MASS,
                      "Centre of mass",
                      Optional.empty(),
                      (text + " " + units.length()).strip()));
              BigDecimal unbalance = unbalance(load);
              figures.add(
                  Figure.of(
                      UNBALANCE,
                      "Unbalancing index",
                      unbalance,
                      units.lengthText(Decimals.rough(unbalance))));
            });
    mostLoaded(load, load::carried).ifPresent(figures::add);

    Map<String, Figure> byId = new LinkedHashMap<>();
    figures.forEach(figure -> byId.put(figure.id(), figure));
    for (ActiveRule active : problem.rules(load.bin())) {
      Blame.on("The rule " + active.id(), () -> List.copyOf(active.rule().figures(load)))
          .forEach(figure -> byId.put(figure.id(), figure));
    }
    return List.copyOf(byId.values());
  }

  /**
   * The box that is nearest to its {@code maxLoad}, or, if none with a limit carries anything, the
   * one that carries most. Absent if no box carries anything.
   *
   * @param carried the weight on top of each box: {@link Load#carried}, or a rule's own model of it
   */
  public static Optional<Figure> mostLoaded(Load load, Function<Box, BigDecimal> carried) {
    ToDoubleFunction<Box> strain =
        box ->
            box.item()
                .maxLoad()
                .map(most -> carried.apply(box).doubleValue() / most.doubleValue())
                .orElse(0.0);
    return load.boxes().stream()
        .filter(box -> carried.apply(box).signum() > 0)
        .max(Comparator.comparingDouble(strain).thenComparing(carried))
        .map(
            box ->
                Figure.of(
                    MOST_LOADED,
                    "Most loaded item",
                    carried.apply(box),
                    box.item().id()
                        + " carries "
                        + load.units().weightText(Decimals.rough(carried.apply(box)))
                        + box.item()
                            .maxLoad()
                            .map(most -> " of " + load.units().weightText(most))
                            .orElse("")));
  }

  /**
   * Baldi, Perboli and Tadei's formula 4: the root mean square distance of the boxes' centres of
   * mass from the ideal one, which is the middle of the floor.
   */
  private static BigDecimal unbalance(Load load) {
    Vector ideal =
        new Vector(
            Decimals.half(load.bin().size().x()),
            Decimals.half(load.bin().size().y()),
            BigDecimal.ZERO);
    BigDecimal squares = BigDecimal.ZERO;
    for (Box box : load.boxes()) {
      Vector off = box.centreOfMass().minus(ideal);
      squares = squares.add(off.x().pow(2)).add(off.y().pow(2)).add(off.z().pow(2));
    }
    return Decimals.ratio(squares, BigDecimal.valueOf(load.boxes().size()))
        .sqrt(MathContext.DECIMAL64);
  }
}
