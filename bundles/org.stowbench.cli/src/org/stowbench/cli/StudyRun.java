package org.stowbench.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Value;
import org.stowbench.study.Budget;
import org.stowbench.study.Experiment;
import org.stowbench.study.Study;
import org.stowbench.study.StudyJson;
import org.stowbench.study.analysis.Analysis;
import org.stowbench.study.analysis.Comparison;
import org.stowbench.study.analysis.Focus;
import org.stowbench.study.analysis.Overview;
import org.stowbench.study.export.PlainTable;
import org.stowbench.study.results.Measure;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.ResultFolder;
import org.stowbench.study.results.Results;
import org.stowbench.study.results.Status;
import org.stowbench.study.run.Execution;
import org.stowbench.study.run.Forecast;
import org.stowbench.study.run.LocalRunner;
import org.stowbench.study.runner.Batch;
import org.stowbench.study.runner.StudyRunner;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options and the work of {@code study run}. */
final class StudyRun {
  private static final long PROGRESS_SECONDS = 5;

  @Parameters(paramLabel = "STUDY", description = "The study, NAME.study.json.")
  private Path file = Path.of("");

  @Option(
      names = "--on",
      paramLabel = "RUNNER",
      description = "Where to run: local (the default) or slurm.")
  private String on = LocalRunner.ID;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "The folder of results; by default NAME.results beside the study.")
  private @Nullable Path out;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "A setting of the runner, such as Slurm's partition, account or time. Repeatable.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FOLDER",
      description = "The folder that {data} stands for in the study's paths.")
  private @Nullable Path data;

  @Option(
      names = "--parallel",
      paramLabel = "N",
      description = "The most runs at once on this machine; 1 for a quiet measurement.")
  private @Nullable Integer parallel;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "A time limit in place of the study's limits.")
  private @Nullable BigDecimal time;

  @Option(
      names = "--work",
      paramLabel = "N",
      description = "A work limit in place of the study's limits.")
  private @Nullable Long work;

  @Option(names = "--retry", description = "Does the failed, invalid and timed-out runs again.")
  private boolean retry;

  @Option(names = "--fresh", description = "Does every run again, as after a change to a solver.")
  private boolean fresh;

  @Option(
      names = "--dry-run",
      description = "Only checks the study, and tells its size and its time.")
  private boolean dryRun;

  int run(Terminal terminal) {
    Study study = adjusted(StudyJson.read(file));
    Extension<StudyRunner> runner = terminal.catalog().get(StudyRunner.POINT, on);
    Map<String, Value> given = new LinkedHashMap<>(study.runners().getOrDefault(on, Map.of()));
    given.putAll(Assignment.parse("--set", settings));
    runner.settings(given);
    Experiment experiment;
    try {
      experiment = Experiment.of(study, file, terminal.catalog());
    } catch (InputException fault) {
      throw fault.at(file.toString());
    }
    ResultFolder folder =
        Optional.ofNullable(out).map(ResultFolder::new).orElseGet(() -> ResultFolder.beside(file));
    Results results;
    try {
      results = experiment.results(folder);
    } catch (IOException fault) {
      throw new InputException(folder.path() + " cannot be read: " + fault.getMessage() + ".");
    }
    terminal
        .out()
        .println(
            Terminal.plain(experiment.design().name()) + ", " + Overview.size(experiment.design()));
    if (!fresh && !retry) {
      terminal.out().println(state(results, experiment));
    }
    if (dryRun) {
      return ExitStatus.DONE;
    }
    Execution execution = new Execution(experiment, results);
    return Interruption.during(
        () -> execution.steer(Batch.Wish.LEAVE),
        () ->
            Failures.caught(
                terminal,
                () -> {
                  execute(terminal, execution, experiment, runner, given);
                  return summarise(terminal, results, runner.create().outlivesClient());
                }));
  }

  private Study adjusted(Study read) {
    Study study =
        Optional.ofNullable(data)
            .map(folder -> read.withData(folder.toAbsolutePath().toString()))
            .orElse(read);
    Optional<Integer> atOnce = Optional.ofNullable(parallel);
    if (atOnce.orElse(1) < 1) {
      throw new InputException(
          "--parallel is " + parallel + ". Give a whole number of at least 1.");
    }
    study =
        study.withConditions(
            study.conditions().withParallel(atOnce.or(study.conditions()::parallel)));
    return time == null && work == null
        ? study
        : study.limitedTo(
            Optional.ofNullable(time).map(seconds -> Budget.duration("--time", seconds)),
            Optional.ofNullable(work));
  }

  private void execute(
      Terminal terminal,
      Execution execution,
      Experiment experiment,
      Extension<StudyRunner> runner,
      Map<String, Value> given) {
    Execution.Redo redo =
        fresh ? Execution.Redo.EVERYTHING : retry ? Execution.Redo.FAULTS : Execution.Redo.NOTHING;
    AtomicReference<String> last = new AtomicReference<>("");
    ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    clock.scheduleWithFixedDelay(
        () -> {
          String news = execution.results().recorded() + execution.state();
          if (!news.equals(last.getAndSet(news))) {
            terminal
                .err()
                .println(
                    (state(execution.results(), experiment) + " " + execution.state()).strip());
          }
        },
        PROGRESS_SECONDS,
        PROGRESS_SECONDS,
        TimeUnit.SECONDS);
    try {
      Terminal.writing(
          execution.folder(),
          () -> {
            try {
              execution.run(runner, given, redo);
            } catch (InterruptedException stopped) {
              Thread.currentThread().interrupt();
            }
          });
    } finally {
      clock.shutdownNow();
    }
  }

  private String state(Results results, Experiment experiment) {
    String count =
        Words.number(results.recorded())
            + " of "
            + Words.count(results.trials().size(), "run")
            + " recorded";
    return results.pending().isEmpty() || !on.equals(LocalRunner.ID)
        ? count + "."
        : count + ". " + new Forecast(results).text(experiment.conditions());
  }

  private int summarise(Terminal terminal, Results results, boolean goesOn) {
    PrintStream summary = terminal.out();
    summary.println();
    summary.println(PlainTable.text("Outcomes", Overview.outcomes(results)));
    for (Focus focus : Focus.all(results.design())) {
      if (focus.comparesVariants() == Focus.all(results.design()).get(0).comparesVariants()) {
        Comparison comparison = Comparison.of(results, focus, Measure.OBJECTIVE);
        summary.println(
            PlainTable.text(
                focus.label() + ": mean " + comparison.measure().id() + " by class",
                Analysis.MEANS.of(comparison)));
      }
    }
    results.trials().stream()
        .filter(trial -> results.of(trial).status().isFault())
        .findFirst()
        .ifPresent(
            trial ->
                terminal.warn(
                    "some runs gave no plan ("
                        + Status.tally(results.all().map(Result::status).filter(Status::isFault))
                        + "); --retry does them again. The first is "
                        + trial.entrant().name()
                        + " on "
                        + trial.subject().instance()
                        + ": "
                        + results.of(trial).message()));
    Path folder =
        Optional.ofNullable(out)
            .orElseGet(() -> file.resolveSibling(results.folder().path().getFileName()));
    summary.println(
        "The results are in "
            + folder
            + ". For tests and charts: stowbench study report "
            + folder
            + " --out report.html");
    if (results.pending().isEmpty()) {
      return ExitStatus.DONE;
    }
    terminal.warn(
        goesOn
            ? "the jobs go on. The same command follows them again, and \"stowbench study cancel "
                + folder
                + "\" ends them."
            : "stopped. The same command goes on from here.");
    return ExitStatus.INCOMPLETE;
  }
}
