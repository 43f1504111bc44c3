package org.stowbench.ui.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.verify.Verdict;

/** What a run has reported so far. The solver's threads write it, and the UI thread reads it. */
final class Trace implements Progress {
  /** A value or a bound, and when it was reached. */
  record Point(double seconds, BigDecimal value) {}

  private final List<Point> values = new ArrayList<>();
  private final List<Point> bounds = new ArrayList<>();
  private final Map<String, String> notes = new LinkedHashMap<>();
  private Optional<Verdict> best = Optional.empty();

  @Override
  public synchronized void improved(Duration elapsed, Verdict verdict) {
    // A run starts from the empty plan, which is not worth showing.
    if (verdict.plan().placed() > 0) {
      best = Optional.of(verdict);
      values.add(new Point(elapsed.toMillis() / 1000.0, verdict.plan().objective()));
    }
  }

  @Override
  public synchronized void bounded(Duration elapsed, BigDecimal bound) {
    bounds.add(new Point(elapsed.toMillis() / 1000.0, bound));
  }

  @Override
  public synchronized void noted(String name, String value) {
    notes.put(name, value);
  }

  synchronized void ended(Outcome outcome) {
    best = Optional.of(outcome.verdict());
    notes.putAll(outcome.notes());
  }

  synchronized Optional<Verdict> best() {
    return best;
  }

  synchronized List<Point> values() {
    return List.copyOf(values);
  }

  synchronized List<Point> bounds() {
    return List.copyOf(bounds);
  }

  synchronized Map<String, String> notes() {
    return new LinkedHashMap<>(notes);
  }
}
