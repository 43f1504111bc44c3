package org.stowbench.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stowbench.benchmark.Findings.Line;
import org.stowbench.study.results.Measures;

/** Judges the rows of mixed pallets. */
final class Pallets {
  /** The seconds to a first plan that an order of so many boxes may take. */
  private static final Map<String, Integer> FIRST_PLAN = Map.of("2000", 1, "20000", 5);

  private Pallets() {}

  /** The thesis gives its figures only for all 80 orders together. */
  static Findings mixed(Evidence evidence) {
    double pallets = evidence.sum(Run::bins);
    double cage = 100 * evidence.mean(run -> run.measure(Measures::cageRatio));
    Sheet open =
        new Sheet(
            "Mixed pallets: the orders above their bound", "Order", "Pallets", "Bound", "Fill");
    for (Run run : evidence.where(one -> one.bins() > one.bound()).runs()) {
      open.add(
          run.name(),
          Figures.whole(run.bins()),
          Figures.whole(run.bound()),
          Figures.percent(run.fill()));
    }
    return new Findings(
        List.of(
            new Line(
                "Libè: 102 pallets",
                Figures.whole(pallets) + " pallets",
                Goal.of("100", pallets <= 100).ifWhole(evidence),
                Goal.of("96", pallets <= 96).ifWhole(evidence)),
            new Line(
                "a cage ratio of 77.0%",
                Figures.percent(cage),
                Goal.of("80%", cage >= 80).ifWhole(evidence),
                Goal.of("84%", cage >= 84).ifWhole(evidence))),
        List.of(open));
  }

  /** The fill is the mean over a size's orders, and the time to a first plan their longest. */
  static Findings large(Evidence evidence) {
    List<Line> lines = new ArrayList<>();
    evidence
        .by(Run::group)
        .forEach(
            (size, runs) -> {
              double fill = runs.mean(Run::fill);
              double first = runs.most(run -> run.measure(Measures::firstPlanSeconds));
              int allowed = Objects.requireNonNull(FIRST_PLAN.get(size));
              String boxes = Figures.whole(Integer.parseInt(size)) + " boxes: ";
              lines.add(
                  new Line(
                      "",
                      boxes + Figures.percent(fill),
                      Goal.of("all placed at 75% fill", fill >= 75),
                      Goal.of("83%", fill >= 83)));
              lines.add(
                  new Line(
                      "",
                      boxes + "a first plan in " + Figures.hundredths(first) + " s",
                      Goal.of(allowed + " s", first <= allowed),
                      Goal.NONE));
            });
    return new Findings(lines, List.of());
  }
}
