package org.stowbench.study.results;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a run ended, from best to worst, or that it has not yet. */
public enum Status {
  OPTIMAL,
  FEASIBLE,
  /** A valid plan that leaves out items which had to be placed. */
  PARTIAL,
  /** The solver said beforehand that it cannot take the problem. */
  DECLINED,
  /** The solver did not end when its limit was reached. */
  TIMED_OUT,
  /** The solver gave a plan that the verifier refused. */
  INVALID,
  /** The solver threw, or its process died. */
  FAILED,
  /** Not run yet. It is never stored. */
  PENDING;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  static Status parse(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public String id() {
    return id;
  }

  public boolean isComplete() {
    return this == OPTIMAL || this == FEASIBLE;
  }

  /** Whether something went wrong, so that another try may end otherwise. */
  public boolean isFault() {
    return this == TIMED_OUT || this == INVALID || this == FAILED;
  }

  /** Counts in words, such as {@code 2 partial, 1 failed}. */
  public static String tally(Stream<Status> statuses) {
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    statuses.forEach(status -> counts.merge(status, 1, Integer::sum));
    return counts.entrySet().stream()
        .map(count -> String.format(Locale.ROOT, "%,d %s", count.getValue(), count.getKey().id()))
        .collect(Collectors.joining(", "));
  }
}
