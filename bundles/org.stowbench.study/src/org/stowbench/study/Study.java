package org.stowbench.study;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Value;

/**
 * Every instance, under every variant, by every solver, with every seed. A study may be unfinished;
 * {@link Experiment#of} says what it lacks.
 *
 * @param data the folder that paths starting with {@code {data}} are in; may be empty
 * @param runners the settings of each study runner, by its id
 */
public record Study(
    String name,
    String description,
    String data,
    List<Source> instances,
    List<Variant> variants,
    List<Contender> solvers,
    List<Long> seeds,
    Budget budget,
    Conditions conditions,
    List<ReferenceSource> references,
    Map<String, Map<String, Value>> runners) {

  /** What a new study starts as. */
  public static final Study NEW =
      new Study(
          "",
          "",
          "",
          List.of(),
          List.of(),
          List.of(Contender.of("auto")),
          List.of(1L),
          Budget.ofTime(Duration.ofSeconds(5)),
          Conditions.DEFAULT,
          List.of(),
          Map.of());

  public Study {
    instances = List.copyOf(instances);
    variants = List.copyOf(variants);
    solvers = List.copyOf(solvers);
    seeds = List.copyOf(seeds);
    references = List.copyOf(references);
    runners = Collections.unmodifiableMap(new TreeMap<>(runners));
    if (new HashSet<>(seeds).size() < seeds.size()) {
      throw InputException.inField("seeds", "seeds has a number twice. Give each once.");
    }
  }

  public Study withInstances(List<Source> changed) {
    return new Study(
        name,
        description,
        data,
        changed,
        variants,
        solvers,
        seeds,
        budget,
        conditions,
        references,
        runners);
  }

  public Study withVariants(List<Variant> changed) {
    return new Study(
        name,
        description,
        data,
        instances,
        changed,
        solvers,
        seeds,
        budget,
        conditions,
        references,
        runners);
  }

  public Study withSolvers(List<Contender> changed) {
    return new Study(
        name,
        description,
        data,
        instances,
        variants,
        changed,
        seeds,
        budget,
        conditions,
        references,
        runners);
  }

  public Study withSeeds(List<Long> changed) {
    return new Study(
        name,
        description,
        data,
        instances,
        variants,
        solvers,
        changed,
        budget,
        conditions,
        references,
        runners);
  }

  public Study withBudget(Budget changed) {
    return new Study(
        name,
        description,
        data,
        instances,
        variants,
        solvers,
        seeds,
        changed,
        conditions,
        references,
        runners);
  }

  public Study withConditions(Conditions changed) {
    return new Study(
        name,
        description,
        data,
        instances,
        variants,
        solvers,
        seeds,
        budget,
        changed,
        references,
        runners);
  }

  public Study withReferences(List<ReferenceSource> changed) {
    return new Study(
        name,
        description,
        data,
        instances,
        variants,
        solvers,
        seeds,
        budget,
        conditions,
        changed,
        runners);
  }

  public Study withData(String changed) {
    return new Study(
        name,
        description,
        changed,
        instances,
        variants,
        solvers,
        seeds,
        budget,
        conditions,
        references,
        runners);
  }

  public Study withRunner(String id, Map<String, Value> settings) {
    Map<String, Map<String, Value>> changed = new TreeMap<>(runners);
    changed.put(id, settings);
    changed.values().removeIf(Map::isEmpty);
    return new Study(
        name,
        description,
        data,
        instances,
        variants,
        solvers,
        seeds,
        budget,
        conditions,
        references,
        changed);
  }

  /**
   * The study with this time, or this work, or both, in place of all its limits of time and work.
   */
  public Study limitedTo(Optional<Duration> time, Optional<Long> work) {
    return withBudget(new Budget(time, work, budget.threads()))
        .withSolvers(
            solvers.stream()
                .map(
                    solver ->
                        new Contender(
                            solver.name(),
                            solver.solver(),
                            solver.settings(),
                            new Budget(
                                Optional.empty(), Optional.empty(), solver.budget().threads())))
                .toList());
  }
}
