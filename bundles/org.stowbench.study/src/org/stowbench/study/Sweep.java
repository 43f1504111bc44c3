package org.stowbench.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Value;

/**
 * An extension's parameters: some fixed, and some with several values to try in every combination.
 */
public record Sweep(Map<String, Value> fixed, Map<String, List<Value>> swept) {
  public static final Sweep NONE = new Sweep(Map.of(), Map.of());

  private static final int MOST_POINTS = 10_000;

  public Sweep {
    fixed = Collections.unmodifiableMap(new LinkedHashMap<>(fixed));
    swept = Collections.unmodifiableMap(new LinkedHashMap<>(swept));
    long points = 1;
    for (Map.Entry<String, List<Value>> axis : swept.entrySet()) {
      List<Value> values = axis.getValue();
      if (values.isEmpty() || values.stream().map(Value::text).distinct().count() < values.size()) {
        throw new InputException(
            "the sweep of "
                + axis.getKey()
                + " is "
                + new Value.Series(values).text()
                + ". Give at least one value, and each once.");
      }
      if (fixed.containsKey(axis.getKey())) {
        throw new InputException(axis.getKey() + " is both set and swept. Keep one.");
      }
      points *= values.size();
      if (points > MOST_POINTS) {
        throw new InputException(
            "the sweep has more than " + MOST_POINTS + " combinations. Try fewer values.");
      }
    }
  }

  /** Each combination of the swept values; one empty combination if nothing is swept. */
  List<Map<String, Value>> points() {
    List<Map<String, Value>> points = List.of(Map.of());
    for (Map.Entry<String, List<Value>> axis : swept.entrySet()) {
      points =
          points.stream()
              .flatMap(
                  point ->
                      axis.getValue().stream()
                          .map(value -> joined(point, Map.of(axis.getKey(), value))))
              .toList();
    }
    return points;
  }

  /** All parameters at one of the {@link #points}. */
  Map<String, Value> at(Map<String, Value> point) {
    return joined(fixed, point);
  }

  private static Map<String, Value> joined(Map<String, Value> first, Map<String, Value> second) {
    Map<String, Value> both = new LinkedHashMap<>(first);
    both.putAll(second);
    return both;
  }

  /** A name followed by values, such as {@code mpv class=1 n=50}. */
  public static String label(String name, Map<String, Value> values) {
    return name
        + values.entrySet().stream()
            .map(entry -> " " + entry.getKey() + "=" + entry.getValue().text())
            .collect(Collectors.joining());
  }

  /** For reading: {@code n=50 class=[1, 2]}. */
  public String text() {
    Map<String, Value> all = new LinkedHashMap<>(fixed);
    swept.forEach((name, values) -> all.put(name, new Value.Series(values)));
    return label("", all).strip();
  }
}
