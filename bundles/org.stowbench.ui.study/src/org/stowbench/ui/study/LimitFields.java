package org.stowbench.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.stowbench.core.InputException;
import org.stowbench.study.Ranges;
import org.stowbench.study.Study;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;
import org.stowbench.ui.widgets.Widgets;

/** The study's seeds and limits. A field is taken into the study when typing pauses. */
final class LimitFields extends Composite {
  private static final int PAUSE_MILLIS = 500;

  private final StudyEditor editor;
  private final List<Text> fields = new ArrayList<>();
  private final Runnable commitLater = this::commit;
  private final Text seeds;
  private final Text seconds;
  private final Text work;
  private final Text threads;
  private final Text parallel;
  private final Text data;
  private final Label fault;
  private boolean edited;
  private boolean committing;

  LimitFields(Composite parent, StudyEditor editor) {
    super(parent, SWT.NONE);
    this.editor = editor;
    GridLayoutFactory.fillDefaults().numColumns(6).equalWidth(true).spacing(10, 2).applyTo(this);
    Stream.of(
            "Seeds", "Seconds a run", "Work a run", "Threads a run", "Runs at once", "Data folder")
        .forEach(label -> Widgets.label(this, label));
    seeds = field("seeds", "1", "Each run is repeated with each seed, such as 1-5.");
    seconds = field("seconds", "no limit", "The wall time that a run may take.");
    work =
        field(
            "work",
            "no limit",
            "An amount of search in the solver's own unit. Without seconds, it gives the same plans on any machine.");
    threads = field("threads", "1", "The threads that a solver may use.");
    parallel =
        field(
            "parallel",
            "fill the cores",
            "The most runs at once on this machine. Give 1 for undisturbed times.");
    data = field("data", "none", "The folder that {data} stands for at the start of a path.");
    fault =
        Ids.set(
            Theme.tint(Widgets.span(Widgets.paragraph(this, ""), 6), Theme::error), "study.fault");
    Widgets.say(fault, "");
  }

  private Text field(String id, String hint, String help) {
    Text field = Widgets.text(this, "study." + id);
    field.setMessage(hint);
    field.setToolTipText(help);
    field.addListener(
        SWT.Modify,
        event -> {
          setEdited(true);
          getDisplay().timerExec(PAUSE_MILLIS, commitLater);
        });
    field.addListener(SWT.FocusOut, event -> commit());
    field.addListener(SWT.DefaultSelection, event -> commit());
    fields.add(field);
    return field;
  }

  void show(Study study) {
    if (committing) {
      return;
    }
    seeds.setText(Ranges.text(study.seeds()));
    seconds.setText(Typed.seconds(study.budget().time()));
    work.setText(Typed.text(study.budget().work()));
    threads.setText(Typed.text(study.budget().threads()));
    parallel.setText(Typed.text(study.conditions().parallel()));
    data.setText(study.data());
    setEdited(false);
    Widgets.say(fault, "");
  }

  private void setEdited(boolean changed) {
    edited = changed;
    editor.setEditing(changed);
  }

  void allowChanges(boolean allowed) {
    fields.forEach(field -> field.setEnabled(allowed));
  }

  /** Whether what is typed could not be taken into the study. */
  boolean isFaulty() {
    return !fault.getText().isEmpty();
  }

  void commit() {
    if (isDisposed() || !edited) {
      return;
    }
    setEdited(false);
    Study study = editor.value();
    try {
      Study changed =
          study
              .withSeeds(
                  seeds.getText().isBlank() ? List.of() : Ranges.parse("seeds", seeds.getText()))
              .withBudget(Typed.budget(seconds, work, threads))
              .withConditions(
                  study.conditions().withParallel(Typed.count("runs at once", parallel)))
              .withData(data.getText().strip());
      Widgets.say(fault, "");
      committing = true;
      if (!changed.equals(study)) {
        editor.change("Change Limits", changed);
      }
    } catch (InputException refused) {
      Widgets.say(fault, Dialogs.message(refused));
    } finally {
      committing = false;
    }
  }
}
