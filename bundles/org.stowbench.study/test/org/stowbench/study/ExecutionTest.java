package org.stowbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.InputException;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Verifier;
import org.stowbench.formats.PlanJson;
import org.stowbench.study.json.Json;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Measures;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.ResultFolder;
import org.stowbench.study.results.Results;
import org.stowbench.study.results.Status;
import org.stowbench.study.results.Step;
import org.stowbench.study.run.Execution;
import org.stowbench.study.run.LocalRunner;
import org.stowbench.study.runner.Batch;
import org.stowbench.study.runner.StudyRunner;

/** Studies in real worker processes. */
@Timeout(300)
class ExecutionTest {
  private static final String CLASS_PATH = "java.class.path";

  @TempDir Path folder;
  private Workshop workshop;
  private String classPath;

  @BeforeEach
  void letWorkersFindTheSolver() throws IOException {
    workshop = new Workshop(folder);
    workshop.instance("a", 2);
    Path plugin = Files.createDirectory(folder.resolve("plugin"));
    Files.writeString(plugin.resolve("plugin.xml"), Antic.PLUGIN);
    classPath = System.getProperty(CLASS_PATH);
    System.setProperty(CLASS_PATH, classPath + File.pathSeparator + plugin);
  }

  @AfterEach
  void noWorkerIsLeft() {
    System.setProperty(CLASS_PATH, classPath);
    assertThat(ProcessHandle.current().children().filter(ProcessHandle::isAlive)).isEmpty();
  }

  private Execution execution(String more, String... acts) throws IOException {
    Experiment experiment =
        workshop.experiment(
            "'instances': [{'files': '*.instance.json'}], 'work': 1, 'warmUp': 0, 'parallel': 1, "
                + more
                + "'solvers': [{'solver': 'antic', 'sweep': {'act': ['"
                + String.join("', '", acts)
                + "']}}]");
    return new Execution(experiment, experiment.results(new ResultFolder(folder.resolve("out"))));
  }

  private static Results run(Execution execution, Execution.Redo redo)
      throws IOException, InterruptedException {
    execution.run(Workshop.CATALOG.get(StudyRunner.POINT, LocalRunner.ID), Map.of(), redo);
    return execution.results();
  }

  private Results run(String more, String... acts) throws IOException, InterruptedException {
    return run(execution(more, acts), Execution.Redo.NOTHING);
  }

  private static List<String> records(Results results) {
    return results.trials().stream()
        .map(
            trial -> {
              try {
                return Files.readString(results.folder().recordFile(trial.key()));
              } catch (IOException fault) {
                throw new UncheckedIOException(fault);
              }
            })
        .toList();
  }

  private static List<String> workers(Results results) {
    return records(results).stream()
        .map(text -> Json.parse(text).get("notes").get("pid").text())
        .toList();
  }

  @Test
  void everyMisdeedCostsOneRunAndIsCalledByItsName() throws Exception {
    run("", "babble", "decline", "give up", "throw", "crash", "cheat", "overrun", "behave");
    List<Result> stored = Results.open(new ResultFolder(folder.resolve("out"))).all().toList();
    assertThat(stored)
        .extracting(Result::status)
        .containsExactly(
            Status.FEASIBLE,
            Status.DECLINED,
            Status.PARTIAL,
            Status.FAILED,
            Status.FAILED,
            Status.INVALID,
            Status.TIMED_OUT,
            Status.FEASIBLE);
    assertThat(stored.get(1).message()).isEqualTo("it is not in the mood");
    assertThat(stored.get(3).message()).contains("out of ideas");
    assertThat(stored.get(4).message()).contains("status 9", "famous last words");
  }

  @Test
  void aRunThatHangsIsKilledAtItsTimeout() throws Exception {
    assertThat(run("'timeout': 0.5, ", "hang").all())
        .singleElement()
        .satisfies(
            result -> {
              assertThat(result.status()).isEqualTo(Status.TIMED_OUT);
              assertThat(result.message()).contains("killed");
            });
  }

  @Test
  void aWorkerLivesOnUntilARunLeavesAThreadOrMemoryBehind() throws Exception {
    List<String> workers = workers(run("'memory': 128, ", "behave", "spin", "leak", "next"));
    assertThat(workers.get(1)).isEqualTo(workers.get(0));
    assertThat(workers.subList(1, 4)).doesNotHaveDuplicates();
  }

  @Test
  void aRunIsStoredWithItsPlanAndOnlyWhatChangedIsRunAgain() throws Exception {
    workshop.instance("b", 3);
    Results first = run("", "behave");
    List<String> before = records(first);
    Design.Trial trial = first.trials().get(0);
    PlanJson.Opened opened = PlanJson.open(first.folder().planFile(trial.key()));
    assertThat(
            new Verifier(Problem.of(opened.instance().orElseThrow(), Workshop.CATALOG))
                .verify(opened.plan())
                .isValid())
        .isTrue();
    Measures measures = first.of(trial).measures().orElseThrow();
    assertThat(List.of(measures.bins(), measures.fill(), measures.cageRatio(), measures.unplaced()))
        .containsExactly(2, 0.125, 0.25, 0L);
    assertThat(first.folder().trace(trial.key())).extracting(Step::missing).containsExactly(1L, 0L);
    assertThat(first.of(trial).versions())
        .anyMatch(version -> version.matches("org.stowbench.core \\d.*"));

    workshop.instance("b", 4);
    Execution second = execution("", "behave", "new");
    assertThat(second.results().pending())
        .extracting(next -> next.subject().instance() + " " + next.entrant().name())
        .containsExactly("a antic act=new", "b antic act=behave", "b antic act=new");
    assertThat(records(run(second, Execution.Redo.NOTHING)))
        .startsWith(before.get(0))
        .doesNotContain(before.get(1));

    Files.writeString(first.folder().recordFile(trial.key()), "{\"format\": ");
    assertThat(execution("", "behave").results().of(trial).status()).isEqualTo(Status.FAILED);
    assertThat(run(execution("", "behave"), Execution.Redo.FAULTS).of(trial).status())
        .isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aPausedStudyWaitsAndACancelledRunStaysPending() throws Exception {
    Execution execution = execution("", "hang");
    String key = execution.results().trials().get(0).key();
    execution.steer(Batch.Wish.PAUSE);
    FutureTask<Results> task = new FutureTask<>(() -> run(execution, Execution.Redo.NOTHING));
    new Thread(task).start();
    while (!execution.results().folder().hasDesign()) {
      Thread.sleep(10);
    }
    assertThatThrownBy(() -> run("", "behave"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("already running");
    assertThat(execution.isRunning(key)).isFalse();
    execution.steer(Batch.Wish.RUN);
    while (!execution.isRunning(key)) {
      Thread.sleep(10);
    }
    execution.steer(Batch.Wish.CANCEL);
    assertThat(task.get().folder().keys()).isEmpty();
  }

  @Test
  void moreThreadsThanCoresAreRefused() {
    assertThatThrownBy(() -> run("'threads': 4000, ", "behave"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("threads is 4000");
  }
}
