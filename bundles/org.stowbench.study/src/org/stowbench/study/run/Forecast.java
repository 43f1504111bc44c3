package org.stowbench.study.run;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stowbench.study.Conditions;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Results;

/** How long a study's pending runs will take. */
public final class Forecast {
  private static final double GUESSED_SECONDS = 1;
  private static final double OVERHEAD_SECONDS = 0.02;

  private final Results results;
  private final Map<String, Double> meanSeconds = new HashMap<>();

  public Forecast(Results results) {
    this.results = results;
    meanSeconds.putAll(
        results.trials().stream()
            .filter(trial -> results.of(trial).measures().isPresent())
            .collect(
                Collectors.groupingBy(
                    trial -> trial.entrant().name(),
                    Collectors.averagingDouble(trial -> results.of(trial).seconds()))));
  }

  /** The run's time limit, or else what its solver has taken so far, or else a guess. */
  Duration allowance(Design.Trial trial) {
    return seconds(
        OVERHEAD_SECONDS
            + limit(trial)
                .orElse(meanSeconds.getOrDefault(trial.entrant().name(), GUESSED_SECONDS)));
  }

  /** A sentence on the time that is left on this machine. */
  public String text(Conditions conditions) {
    double total = 0;
    double longest = 0;
    boolean measured = false;
    for (Design.Trial trial : results.pending()) {
      Optional<Double> mean = Optional.ofNullable(meanSeconds.get(trial.entrant().name()));
      Optional<Double> expected = mean.or(() -> limit(trial));
      if (expected.isEmpty()) {
        return "The first runs will tell how long it takes.";
      }
      measured |= mean.isPresent();
      longest = Math.max(longest, expected.get());
      total +=
          (expected.get() + OVERHEAD_SECONDS)
              / conditions.atOnce(trial.entrant().limits().threads());
    }
    return (measured ? "About " : "Up to about ")
        + Durations.text(seconds(Math.max(total, longest)))
        + " to go.";
  }

  private static Optional<Double> limit(Design.Trial trial) {
    return trial.entrant().limits().time().map(time -> time.toMillis() / 1e3);
  }

  private static Duration seconds(double seconds) {
    return Duration.ofMillis(Math.round(seconds * 1e3));
  }
}
