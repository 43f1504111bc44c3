package org.stowbench.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.stowbench.benchmark.Findings.Line;
import org.stowbench.core.model.PackedBin;

/** Judges the parcel orders, which are one instance whose orders may not share a carton. */
final class Parcels {
  /** The columns of expected.csv, from 0, that hold BoxPacker's cartons under each variant. */
  private static final Map<String, Integer> COLUMNS = Map.of("upright", 1, "turned freely", 4);

  private static final int MOST_MILLIS = 20;

  private Parcels() {}

  static Findings judge(Evidence evidence) {
    Map<String, List<String>> expected =
        Csv.byFirstCell(evidence.data().resolve("parcel-orders/expected.csv"));
    List<Line> lines = new ArrayList<>();
    Sheet misses =
        new Sheet(
            "Parcel orders in more cartons than BoxPacker's",
            "Order",
            "Turning",
            "`auto`",
            "BoxPacker");
    for (Run run : evidence.runs()) {
      String variant = run.subject().variant();
      int column = Objects.requireNonNull(COLUMNS.get(variant));
      Map<String, Integer> theirs = new TreeMap<>();
      expected.forEach((order, cells) -> theirs.put(order, Integer.valueOf(cells.get(column))));
      lines.add(line(run, theirs));
      cartonsByOrder(run)
          .forEach(
              (order, cartons) -> {
                int toBeat = theirs.getOrDefault(order, 0);
                if (cartons > toBeat) {
                  misses.add(order, variant, Figures.whole(cartons), Figures.whole(toBeat));
                }
              });
    }
    return new Findings(lines, List.of(misses));
  }

  private static Line line(Run run, Map<String, Integer> theirs) {
    int orders = theirs.size();
    int toBeat = theirs.values().stream().mapToInt(Integer::intValue).sum();
    double millis = 1e3 * run.result().seconds() / orders;
    // Orders are independent, so each that is not optimal adds a carton or more to the gap.
    long proved = run.status().isComplete() ? Math.max(0, orders - gap(run)) : 0;
    return new Line(
        "BoxPacker, " + run.subject().variant() + ": " + Figures.whole(toBeat),
        Figures.whole(run.bins())
            + " cartons, "
            + Figures.tenths(millis)
            + " ms an order, at least "
            + Figures.share(proved, orders)
            + " proved optimal",
        Goal.of("fewer, at 20 ms an order", run.bins() < toBeat && millis <= MOST_MILLIS),
        Goal.of("most proved optimal", 2 * proved > orders));
  }

  private static long gap(Run run) {
    return run.bins() - (long) Math.ceil(run.bound());
  }

  private static Map<String, Integer> cartonsByOrder(Run run) {
    Map<String, Integer> cartons = new TreeMap<>();
    if (run.hasPlan()) {
      Map<String, String> orders = new HashMap<>();
      run.instance().items().forEach(item -> orders.put(item.id(), item.group().orElse("")));
      for (PackedBin carton : run.plan().get().bins()) {
        cartons.merge(orders.getOrDefault(carton.placements().get(0).item(), ""), 1, Integer::sum);
      }
    }
    return cartons;
  }
}
