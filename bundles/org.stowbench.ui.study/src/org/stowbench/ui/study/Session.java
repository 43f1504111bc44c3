package org.stowbench.ui.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Value;
import org.stowbench.platform.Installation;
import org.stowbench.study.Experiment;
import org.stowbench.study.Study;
import org.stowbench.study.analysis.Overview;
import org.stowbench.study.results.ResultFolder;
import org.stowbench.study.results.Results;
import org.stowbench.study.run.Execution;
import org.stowbench.study.runner.Batch;
import org.stowbench.study.runner.StudyRunner;
import org.stowbench.ui.Background;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Latest;

/** What the editor's pages share: the study spelled out, its results, and its running. */
final class Session {
  private static final int TICK_MILLIS = 400;

  /**
   * What is known of the study.
   *
   * @param summary its size, or what is wrong with it
   * @param results absent if it is faulty and was never run
   */
  private record Knowledge(
      Optional<Experiment> experiment, Optional<Results> results, String summary) {}

  private record Subject(Study study, Path file) {}

  private final Control owner;
  private final Consumer<Boolean> busy;
  private final Latest latest;
  private final List<Runnable> listeners = new ArrayList<>();
  private Subject subject = new Subject(Study.NEW, Path.of(""));
  private Knowledge knowledge = new Knowledge(Optional.empty(), Optional.empty(), "");
  private Optional<Execution> execution = Optional.empty();
  private boolean checking = true;
  private boolean running;

  Session(Control owner, Consumer<Boolean> busy) {
    this.owner = owner;
    this.busy = busy;
    latest = new Latest(owner);
    owner.addListener(
        SWT.Dispose, event -> execution.ifPresent(current -> current.steer(Batch.Wish.LEAVE)));
  }

  /** Calls the listener after each change, and a few times a second while the study runs. */
  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  Optional<Results> results() {
    return knowledge.results();
  }

  /** Absent while the study is faulty. */
  Optional<Experiment> experiment() {
    return knowledge.experiment();
  }

  Optional<Execution> execution() {
    return execution;
  }

  String summary() {
    return knowledge.summary();
  }

  boolean isChecking() {
    return checking;
  }

  boolean isRunning() {
    return running;
  }

  void follow(Study study, Path file) {
    Subject changed = new Subject(study, file);
    boolean same = changed.equals(subject);
    subject = changed;
    if (!same && !running) {
      check(() -> {});
    }
  }

  /** Reads the study's files and its results anew, since either may have changed, and goes on. */
  void check(Runnable then) {
    Subject checked = subject;
    checking = true;
    latest.run(
        () -> examine(checked),
        found -> checked(found, then),
        fault ->
            checked(
                new Knowledge(Optional.empty(), Optional.empty(), Dialogs.message(fault)), then));
    announce();
  }

  private void checked(Knowledge found, Runnable then) {
    knowledge = found;
    checking = false;
    then.run();
    announce();
  }

  private static Knowledge examine(Subject subject) throws IOException {
    ResultFolder folder = ResultFolder.beside(subject.file());
    try {
      Experiment experiment =
          Experiment.of(subject.study(), subject.file(), Installation.catalog());
      return new Knowledge(
          Optional.of(experiment),
          Optional.of(experiment.results(folder)),
          Overview.size(experiment.design()));
    } catch (InputException fault) {
      // Earlier results can be looked at though the data that they came from is away.
      return new Knowledge(
          Optional.empty(),
          folder.hasDesign() ? Optional.of(Results.open(folder)) : Optional.empty(),
          Dialogs.message(fault));
    }
  }

  void start(Extension<StudyRunner> runner, Execution.Redo redo) {
    setRunning(true);
    Map<String, Value> settings = subject.study().runners().getOrDefault(runner.id(), Map.of());
    check(
        () ->
            experiment()
                .ifPresentOrElse(
                    experiment ->
                        execute(
                            new Execution(experiment, results().orElseThrow()),
                            runner,
                            settings,
                            redo),
                    () -> setRunning(false)));
  }

  private void execute(
      Execution started,
      Extension<StudyRunner> runner,
      Map<String, Value> settings,
      Execution.Redo redo) {
    execution = Optional.of(started);
    Subject run = subject;
    Background.run(
        "Running a study",
        () -> {
          started.run(runner, settings, redo);
          return started;
        },
        done -> ended(run),
        fault -> {
          ended(run);
          Dialogs.error("The Study Stopped", fault);
        });
    tick(started);
  }

  private void tick(Execution watched) {
    Background.after(
        TICK_MILLIS,
        owner,
        () -> {
          if (execution.equals(Optional.of(watched))) {
            announce();
            tick(watched);
          }
        });
  }

  private void ended(Subject run) {
    execution = Optional.empty();
    if (!owner.isDisposed()) {
      setRunning(false);
      if (run.equals(subject)) {
        announce();
      } else {
        check(() -> {});
      }
    }
  }

  private void setRunning(boolean changed) {
    running = changed;
    busy.accept(changed);
  }

  void steer(Batch.Wish wish) {
    execution.ifPresent(current -> current.steer(wish));
    announce();
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }
}
