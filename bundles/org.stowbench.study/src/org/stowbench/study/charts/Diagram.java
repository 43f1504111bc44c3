package org.stowbench.study.charts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.stowbench.study.analysis.Comparison;

/**
 * A chart with its words.
 *
 * @param note how to read it, or why there is no chart
 */
public record Diagram(String title, String note, Optional<JFreeChart> chart) {
  /** The charts that can be drawn of a comparison. */
  public enum Kind {
    PROFILE("Performance profile"),
    BOXES("Box plot"),
    PROGRESS("Value over time"),
    METRIC("Against a metric");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }

    /** Draws it. Only {@link #METRIC} uses the metric, which is one of {@link Diagram#metrics}. */
    public Diagram of(Comparison comparison, String metric) {
      if (comparison.finished().stream().noneMatch(row -> row.best().isComplete())) {
        return none(
            comparison.finished().isEmpty()
                ? "No instance has all its runs yet."
                : "No instance has a complete plan.");
      }
      return switch (this) {
        case PROFILE -> Profile.of(comparison);
        case BOXES -> BoxPlot.of(comparison);
        case PROGRESS -> Convergence.of(comparison);
        case METRIC -> Scatter.of(comparison, metric);
      };
    }

    Diagram none(String reason) {
      return new Diagram(title, reason, Optional.empty());
    }

    Diagram with(String note, JFreeChart chart) {
      return new Diagram(title, note, Optional.of(chart));
    }
  }

  private static final int METRICS_IN_A_REPORT = 3;

  /** The instance metrics that all the compared instances have, and in which they differ. */
  public static List<String> metrics(Comparison comparison) {
    Map<String, Set<Double>> values = new LinkedHashMap<>();
    comparison
        .rows()
        .forEach(
            row ->
                row.subject()
                    .metrics()
                    .forEach(
                        (name, value) ->
                            values.computeIfAbsent(name, first -> new HashSet<>()).add(value)));
    values.values().removeIf(seen -> seen.size() < 2);
    comparison.rows().forEach(row -> values.keySet().retainAll(row.subject().metrics().keySet()));
    return List.copyOf(values.keySet());
  }

  /** The charts for a report, with the metrics that say most about the results. */
  public static List<Diagram> all(Comparison comparison) {
    List<Diagram> all = new ArrayList<>();
    Stream.of(Kind.PROFILE, Kind.BOXES, Kind.PROGRESS)
        .forEach(kind -> all.add(kind.of(comparison, "")));
    metrics(comparison).stream()
        .map(metric -> Map.entry(metric, Scatter.strength(comparison, metric)))
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(METRICS_IN_A_REPORT)
        .forEach(metric -> all.add(Kind.METRIC.of(comparison, metric.getKey())));
    return all;
  }
}
