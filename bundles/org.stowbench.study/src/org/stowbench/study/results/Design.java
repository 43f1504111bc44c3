package org.stowbench.study.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Value;
import org.stowbench.core.solve.Limits;

/**
 * A study spelled out: every case by every entrant with every seed. It is stored with the results,
 * so that they can be reported with neither the study's file nor its data.
 */
public record Design(
    String name,
    String description,
    List<Case> cases,
    List<Entrant> entrants,
    List<Long> seeds,
    List<Reference> references) {

  public Design {
    cases = List.copyOf(cases);
    entrants = List.copyOf(entrants);
    seeds = List.copyOf(seeds);
    references = List.copyOf(references);
  }

  /**
   * An instance under a variant.
   *
   * @param group the instance's class, over which means are taken
   * @param metrics the instance's measures, by their label
   */
  public record Case(
      String instance,
      String group,
      String variant,
      String fingerprint,
      Objective objective,
      Map<String, Double> metrics) {}

  /** A solver with its parameters and its limits. The seed of the limits means nothing. */
  public record Entrant(String name, String solver, Map<String, Value> parameters, Limits limits) {}

  /**
   * Values from elsewhere.
   *
   * @param variant the one variant that they hold for; empty for all
   * @param isByClass whether the keys are classes and the values their means, or the keys instances
   */
  public record Reference(
      String name, Measure measure, String variant, boolean isByClass, Map<String, Double> values) {
    public boolean holdsFor(String otherVariant) {
      return variant.isEmpty() || variant.equals(otherVariant);
    }

    /** The value for that very instance, if there is one. */
    public Optional<Double> of(Case subject) {
      return isByClass || !holdsFor(subject.variant())
          ? Optional.empty()
          : Optional.ofNullable(values.get(subject.instance()));
    }
  }

  /** One run of the study. Two runs that would do just the same have one key, and one result. */
  public record Trial(Case subject, Entrant entrant, long seed, String key) {
    public Job job() {
      return Design.job(subject, entrant, seed);
    }
  }

  private static Job job(Case subject, Entrant entrant, long seed) {
    return new Job(
        subject.fingerprint(),
        entrant.solver(),
        entrant.parameters(),
        entrant.limits().withSeed(seed));
  }

  /** Case by case, so that an unfinished study already compares all solvers on some of them. */
  public List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    for (Case subject : cases) {
      for (Entrant entrant : entrants) {
        for (long seed : seeds) {
          trials.add(new Trial(subject, entrant, seed, job(subject, entrant, seed).key()));
        }
      }
    }
    return trials;
  }

  public List<String> variants() {
    return cases.stream().map(Case::variant).distinct().toList();
  }
}
