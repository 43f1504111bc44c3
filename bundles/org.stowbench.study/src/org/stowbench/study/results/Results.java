package org.stowbench.study.results;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A study's runs with what is known of them so far. Any thread may add to it and read it. */
public final class Results {
  private final ResultFolder folder;
  private final Design design;
  private final List<Design.Trial> trials;
  private final Map<String, Result> byKey;

  public Results(ResultFolder folder, Design design, Map<String, Result> byKey) {
    this.folder = folder;
    this.design = design;
    this.byKey = new ConcurrentHashMap<>(byKey);
    trials = List.copyOf(design.trials());
  }

  /** The study that was last run in the folder. */
  public static Results open(ResultFolder folder) throws IOException {
    return new Results(folder, folder.design(), folder.results());
  }

  public ResultFolder folder() {
    return folder;
  }

  public Design design() {
    return design;
  }

  public List<Design.Trial> trials() {
    return trials;
  }

  /** The runs of the case and the entrant with these indexes, one for each seed. */
  public List<Design.Trial> trials(int subject, int entrant) {
    int seeds = design.seeds().size();
    int first = (subject * design.entrants().size() + entrant) * seeds;
    return trials.subList(first, first + seeds);
  }

  public Result of(Design.Trial trial) {
    Result known = byKey.get(trial.key());
    return known == null ? Result.pending(trial.key()) : known;
  }

  /** The result of each trial, in their order. */
  public Stream<Result> all() {
    return trials.stream().map(this::of);
  }

  /** One trial for each run that is still to do. */
  public List<Design.Trial> pending() {
    Set<String> seen = new HashSet<>();
    return trials.stream().filter(trial -> !has(trial.key()) && seen.add(trial.key())).toList();
  }

  public boolean has(String key) {
    return byKey.containsKey(key);
  }

  /** How many trials have a result. */
  public int recorded() {
    return (int) trials.stream().filter(trial -> has(trial.key())).count();
  }

  public void add(Result result) {
    byKey.put(result.key(), result);
  }

  /** Removes the runs with such a status, from the folder too. */
  public void forget(Predicate<Status> which) throws IOException {
    for (Design.Trial trial : trials) {
      if (has(trial.key()) && which.test(of(trial).status())) {
        folder.forget(trial.key());
        byKey.remove(trial.key());
      }
    }
  }
}
