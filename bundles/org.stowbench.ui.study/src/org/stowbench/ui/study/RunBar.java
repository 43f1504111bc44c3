package org.stowbench.ui.study;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.stowbench.core.extension.Extension;
import org.stowbench.platform.Installation;
import org.stowbench.study.Experiment;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.Results;
import org.stowbench.study.results.Status;
import org.stowbench.study.run.Execution;
import org.stowbench.study.run.Forecast;
import org.stowbench.study.run.LocalRunner;
import org.stowbench.study.runner.Batch;
import org.stowbench.study.runner.StudyRunner;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Memory;
import org.stowbench.ui.Theme;
import org.stowbench.ui.Words;
import org.stowbench.ui.widgets.Menus;
import org.stowbench.ui.widgets.ParameterForm;
import org.stowbench.ui.widgets.Widgets;

/** The study's size, its progress and its expected time, with the controls that run it. */
final class RunBar extends Composite {
  private static final String LAST_RUNNER = "studyRunner";
  private static final int BUTTON_WIDTH = 92;

  private final StudyEditor editor;
  private final Session session;
  private final List<Extension<StudyRunner>> runners =
      Installation.catalog().all(StudyRunner.POINT);
  private final Label summary;
  private final Label state;
  private final ProgressBar progress;
  private final Combo place;
  private final Button run;
  private final Button cancel;
  private final Button more;

  RunBar(Composite parent, StudyEditor editor, Session session) {
    super(parent, SWT.NONE);
    this.editor = editor;
    this.session = session;
    GridLayoutFactory.fillDefaults().numColumns(6).margins(10, 6).spacing(8, 4).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    Composite words = Widgets.row(this, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(words);
    summary = Ids.set(Theme.heading(Widgets.paragraph(words, "")), "study.summary");
    state =
        Ids.set(
            Theme.tint(
                Widgets.paragraph(words, ""), () -> isFaulty() ? Theme.error() : Theme.muted()),
            "study.state");
    Widgets.label(this, "Run on");
    place = Widgets.combo(this, "study.runner", runners.stream().map(Extension::name).toList());
    GridDataFactory.swtDefaults().applyTo(place);
    place.select(
        Math.max(
            0,
            runners.stream()
                .map(Extension::id)
                .toList()
                .indexOf(Memory.get(LAST_RUNNER).orElse(LocalRunner.ID))));
    place.addListener(SWT.Selection, event -> chooseRunner());
    run = Ids.set(Widgets.button(this, "Run", this::runOrPause), "study.run");
    GridDataFactory.swtDefaults().hint(BUTTON_WIDTH, SWT.DEFAULT).applyTo(run);
    cancel =
        Ids.set(
            Widgets.button(this, "Cancel", () -> session.steer(Batch.Wish.CANCEL)), "study.cancel");
    more = Widgets.button(this, "More ▾", this::showMenu);
    progress = Widgets.span(Widgets.stretch(new ProgressBar(this, SWT.SMOOTH)), 6);
    session.onChange(this::refresh);
  }

  private Extension<StudyRunner> runner() {
    return runners.get(place.getSelectionIndex());
  }

  private void chooseRunner() {
    Memory.put(LAST_RUNNER, runner().id());
    if (!runner().parameters().isEmpty()) {
      editSettings();
    }
    refresh();
  }

  private void editSettings() {
    Extension<StudyRunner> runner = runner();
    EntryDialog.ask(
            runner.name(),
            runner.help(),
            form -> {
              ParameterForm fields = form.wide(new ParameterForm(form));
              fields.show(
                  runner.parameters(),
                  editor.value().runners().getOrDefault(runner.id(), Map.of()));
              fields.onChange(form::changed);
              return () -> Form.checked(fields);
            })
        .map(settings -> editor.value().withRunner(runner.id(), settings))
        .filter(changed -> !changed.equals(editor.value()))
        .ifPresent(changed -> editor.change("Change Settings", changed));
  }

  private void runOrPause() {
    if (session.isRunning()) {
      session.steer(isPaused() ? Batch.Wish.RUN : Batch.Wish.PAUSE);
    } else {
      editor.run(runner(), Execution.Redo.NOTHING);
    }
  }

  private void showMenu() {
    boolean ready = session.experiment().isPresent();
    List<Status> statuses =
        session.results().stream().flatMap(Results::all).map(Result::status).distinct().toList();
    Menus.dropDown(
        more,
        List.of(
            Menus.item(
                runner().name() + " Settings…",
                !runner().parameters().isEmpty(),
                this::editSettings),
            Menus.item("Read the Files Again", true, () -> session.check(() -> {})),
            Menus.item(
                "Retry the Failed Runs",
                ready && statuses.stream().anyMatch(Status::isFault),
                () -> editor.run(runner(), Execution.Redo.FAULTS)),
            Menus.item(
                "Run Everything Again…",
                ready && !statuses.equals(List.of(Status.PENDING)),
                () -> {
                  if (Dialogs.confirm(
                      "Run Everything Again",
                      "This discards the study's recorded runs.",
                      "Discard and Run")) {
                    editor.run(runner(), Execution.Redo.EVERYTHING);
                  }
                })));
  }

  private boolean isPaused() {
    return session
        .execution()
        .filter(execution -> execution.wish() == Batch.Wish.PAUSE)
        .isPresent();
  }

  /** A study with no instances yet is unfinished, not wrong. */
  private boolean isFaulty() {
    return editor.isLoaded()
        && session.experiment().isEmpty()
        && !session.summary().isEmpty()
        && !editor.value().instances().isEmpty();
  }

  private void refresh() {
    boolean running = session.isRunning();
    boolean ready = session.experiment().isPresent();
    int total = session.results().map(results -> results.trials().size()).orElse(0);
    int recorded = session.results().map(Results::recorded).orElse(0);
    say(
        summary,
        ready
            ? session.summary()
            : session.isChecking() ? "Reading the study…" : "Not ready to run");
    say(
        state,
        ready
            ? describe(
                session.experiment().orElseThrow(), session.results().orElseThrow(), recorded)
            : session.summary());
    state.setForeground(isFaulty() ? Theme.error() : Theme.muted());
    progress.setMaximum(Math.max(1, total));
    progress.setSelection(recorded);
    String label = !running ? "Run" : isPaused() ? "Resume" : "Pause";
    if (!label.equals(run.getText())) {
      run.setText(label);
    }
    run.setEnabled(running ? session.execution().isPresent() : ready);
    cancel.setEnabled(session.execution().isPresent());
    place.setEnabled(!running);
    more.setEnabled(!running);
  }

  private String describe(Experiment experiment, Results results, int recorded) {
    String outcomes =
        Status.tally(results.all().map(Result::status).filter(status -> status != Status.PENDING));
    if (recorded == results.trials().size()) {
      return "Finished: " + outcomes + ".";
    }
    String done = recorded == 0 ? "" : Words.number(recorded) + " done. ";
    String time =
        !runner().id().equals(LocalRunner.ID)
            ? ""
            : new Forecast(results).text(experiment.conditions());
    return (isPaused() ? "Paused, so no more runs start. " : "")
        + done
        + time
        + session.execution().map(Execution::state).orElse("");
  }

  /** An empty line keeps its place, so that the pages below do not jump. */
  private static void say(Label label, String text) {
    Widgets.say(label, text.isEmpty() ? " " : text);
  }
}
