package org.stowbench.ui.plan.editor;

import java.util.concurrent.Callable;
import org.eclipse.swt.widgets.Control;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Plan;
import org.stowbench.formats.InstanceJson;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Latest;
import org.stowbench.ui.plan.document.PlanDocument;
import org.stowbench.ui.plan.document.PlanFiles;
import org.stowbench.ui.solve.Solves;
import org.stowbench.ui.widgets.Banner;

/** Says when a plan and its instance have parted, and offers the ways to join them again. */
final class Remedies {
  private static final String KEY = "instance";

  private final PlanEditor editor;
  private final Banner banner;
  private final InstanceWatch watch;
  private final Latest worker;
  private String shown = "";

  Remedies(PlanEditor editor, Control owner, Banner banner, Runnable onChange) {
    this.editor = editor;
    this.banner = banner;
    worker = new Latest(owner);
    watch = new InstanceWatch(owner, editor::value, onChange);
  }

  /** Whether the plan was made for an instance that has changed since. */
  boolean isOutdated() {
    return editor.value() instanceof PlanDocument.Checked checked
        && (checked.outdated() || watch.state() == InstanceWatch.State.CHANGED);
  }

  void refresh() {
    PlanDocument document = editor.value();
    String name =
        document.instanceFile().map(file -> file.getFileName().toString()).orElse("The instance");
    Banner.Choice locate = new Banner.Choice("Choose the instance…", this::locate);
    Banner.Choice update = new Banner.Choice("Update the plan", () -> update(() -> {}));
    Banner.Choice solve =
        new Banner.Choice("Solve again", () -> update(() -> Solves.start(editor)));
    if (document instanceof PlanDocument.Orphan) {
      show("This plan needs its instance.", locate);
    } else if (isOutdated()) {
      show(name + " has changed since this plan was made.", update, solve);
    } else if (document instanceof PlanDocument.Checked checked && !checked.drawable()) {
      show("The plan names items or bins that its instance lacks.", update, locate);
    } else if (watch.state() == InstanceWatch.State.MISSING) {
      show(
          name + " is gone. Once saved, the plan carries the instance in itself.",
          new Banner.Choice("Save the plan", this::save),
          locate);
    } else {
      shown = "";
      banner.hide(KEY);
    }
  }

  private void show(String text, Banner.Choice... choices) {
    if (!text.equals(shown)) {
      shown = text;
      banner.show(KEY, text, choices);
    }
  }

  private void save() {
    if (editor.value() instanceof PlanDocument.Checked checked) {
      change(
          "Carry the instance",
          checked::standalone,
          () -> editor.getSite().getPage().saveEditor(editor, false));
    }
  }

  private void locate() {
    Plan plan = editor.value().plan();
    Dialogs.openFile("Choose the Plan's Instance", "*" + InstanceJson.ENDING, "*")
        .ifPresent(
            file ->
                change(
                    "Choose the instance", () -> PlanFiles.installed().link(plan, file), () -> {}));
  }

  private void update(Runnable then) {
    if (editor.value() instanceof PlanDocument.Checked checked) {
      change("Update the plan", () -> PlanFiles.installed().update(checked), then);
    }
  }

  private void change(String label, Callable<PlanDocument> work, Runnable then) {
    // A banner may close itself when a button is pressed; it must be back if the remedy fails.
    shown = "";
    refresh();
    if (editor.isSolving()) {
      Dialogs.error(
          label, new InputException("The solver is at work on this plan. Stop it first."));
      return;
    }
    worker.run(
        work,
        changed -> {
          editor.change(label, changed);
          then.run();
        },
        fault -> Dialogs.error(label, fault));
  }
}
