package org.stowbench.study.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;
import org.stowbench.core.model.Objective;

/** A number by which runs can be compared. */
public enum Measure {
  OBJECTIVE("Objective"),
  BINS("Bins used"),
  FILL("Fill (%)"),
  CAGE_RATIO("Cage ratio (%)"),
  SECONDS("Time (s)"),
  FIRST_PLAN("Time to first plan (s)");

  private final String label;

  Measure(String label) {
    this.label = label;
  }

  public static Measure parse(String id) {
    List<String> ids = Stream.of(values()).map(Measure::id).toList();
    if (!ids.contains(id)) {
      throw InputException.inField(
          "measure", "measure is \"" + id + "\". " + Spelling.remedy(id, ids));
    }
    return values()[ids.indexOf(id)];
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String label() {
    return label;
  }

  public boolean prefersMore(Objective objective) {
    return this == FILL
        || this == CAGE_RATIO
        || this == OBJECTIVE && objective == Objective.MAX_VALUE;
  }

  /** The run's value; absent if it has no plan. */
  public Optional<Double> of(Result result) {
    return result
        .measures()
        .map(
            measures ->
                switch (this) {
                  case OBJECTIVE -> measures.objective().doubleValue();
                  case BINS -> (double) measures.bins();
                  case FILL -> 100 * measures.fill();
                  case CAGE_RATIO -> 100 * measures.cageRatio();
                  case SECONDS -> result.seconds();
                  case FIRST_PLAN -> measures.firstPlanSeconds();
                });
  }
}
