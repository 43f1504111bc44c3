package org.stowbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Instance;
import org.stowbench.core.solve.Limits;
import org.stowbench.formats.PlanJson;
import org.stowbench.study.Experiment;
import org.stowbench.study.Study;
import org.stowbench.study.StudyJson;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.ResultFolder;
import org.stowbench.study.results.Results;
import org.stowbench.study.run.Execution;
import org.stowbench.study.run.LocalRunner;
import org.stowbench.study.runner.StudyRunner;

/** One study, cut to the sample and the limits that were asked for, with its recorded runs. */
final class StudyWork {
  /** About what it takes to start a worker. */
  private static final Duration START = Duration.ofSeconds(2);

  private final Catalog catalog;
  private final Experiment experiment;
  private final ResultFolder folder;
  private final int wholeSize;
  private Results results;

  StudyWork(String name, Setup setup, Catalog catalog) throws IOException {
    this.catalog = catalog;
    Path file = setup.studies().resolve(name + StudyJson.ENDING);
    Study study = StudyJson.read(file).withData(setup.data().toAbsolutePath().toString());
    Experiment whole;
    try {
      whole = Experiment.of(study, file, catalog);
    } catch (InputException fault) {
      throw fault.at(file.toString());
    }
    wholeSize = instanceNames(whole.design()).size();
    experiment = cut(whole, setup);
    folder = new ResultFolder(setup.results().resolve(name));
    results = experiment.results(folder);
  }

  private static List<String> instanceNames(Design design) {
    return design.cases().stream().map(Design.Case::instance).distinct().toList();
  }

  private static Experiment cut(Experiment whole, Setup setup) {
    Design design = whole.design();
    Set<String> taken = Set.copyOf(setup.sampleOf(instanceNames(design)));
    List<Design.Case> cases =
        design.cases().stream().filter(subject -> taken.contains(subject.instance())).toList();
    Map<String, Instance> instances = new HashMap<>(whole.instances());
    instances.keySet().retainAll(cases.stream().map(Design.Case::fingerprint).toList());
    List<Design.Entrant> entrants =
        design.entrants().stream().map(entrant -> scaled(entrant, setup)).toList();
    boolean hasOneThread = entrants.stream().allMatch(entrant -> entrant.limits().threads() == 1);
    return new Experiment(
        new Design(
            design.name(),
            design.description(),
            cases,
            entrants,
            design.seeds(),
            design.references()),
        instances,
        whole.directory(),
        whole.conditions().withParallel(Optional.of(hasOneThread ? setup.parallel() : 1)));
  }

  private static Design.Entrant scaled(Design.Entrant entrant, Setup setup) {
    Limits limits = entrant.limits();
    return new Design.Entrant(
        entrant.name(),
        entrant.solver(),
        entrant.parameters(),
        new Limits(
            limits.time().map(setup::scaled), limits.work(), limits.threads(), limits.seed()));
  }

  /** How many instances the study has before it is sampled. */
  int wholeSize() {
    return wholeSize;
  }

  List<String> instanceNames() {
    return instanceNames(experiment.design());
  }

  /** Forgets every run in the folder, those of other samples too. */
  void forget() throws IOException {
    for (String key : folder.keys()) {
      folder.forget(key);
    }
    results = experiment.results(folder);
  }

  Duration timeLeft() {
    return results.pending().stream()
        .map(trial -> trial.entrant().limits())
        .map(
            limits ->
                START
                    .plus(limits.time().orElse(Duration.ZERO))
                    .dividedBy(experiment.conditions().atOnce(limits.threads())))
        .reduce(Duration.ZERO, Duration::plus);
  }

  void run() throws IOException, InterruptedException {
    if (!results.pending().isEmpty()) {
      new Execution(experiment, results)
          .run(catalog.get(StudyRunner.POINT, LocalRunner.ID), Map.of(), Execution.Redo.NOTHING);
    }
  }

  /** The runs on those instances of which no run is pending. */
  List<Run> runs() {
    Set<String> unfinished =
        results.trials().stream()
            .filter(trial -> !results.has(trial.key()))
            .map(trial -> trial.subject().instance())
            .collect(Collectors.toSet());
    return results.trials().stream()
        .filter(trial -> !unfinished.contains(trial.subject().instance()))
        .map(this::recorded)
        .toList();
  }

  private Run recorded(Design.Trial trial) {
    Design.Case subject = trial.subject();
    Map<String, Double> references = new HashMap<>();
    for (Design.Reference reference : experiment.design().references()) {
      Double value =
          reference.values().get(reference.isByClass() ? subject.group() : subject.instance());
      if (value != null) {
        references.put(reference.name(), value);
      }
    }
    return new Run(
        subject,
        trial.entrant(),
        results.of(trial),
        references,
        Objects.requireNonNull(experiment.instances().get(subject.fingerprint())),
        () -> PlanJson.read(folder.planFile(trial.key())));
  }
}
