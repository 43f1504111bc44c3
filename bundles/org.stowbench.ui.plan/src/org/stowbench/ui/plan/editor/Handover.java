package org.stowbench.ui.plan.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Control;
import org.stowbench.core.verify.Verdict;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Latest;
import org.stowbench.ui.plan.document.PlanDocument;
import org.stowbench.ui.plan.model.Revision;
import org.stowbench.ui.solve.SolvedPlan;

/**
 * Takes a solver's plans into the editor, in order. One that was packed around locked boxes is
 * first judged as an answer to the whole instance, which is done off the UI thread.
 */
final class Handover {
  private final PlanEditor editor;
  private final BiConsumer<PlanDocument.Checked, Boolean> receiver;
  private final Latest worker;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private boolean working;

  /** The receiver is also told whether a plan is the first of its run. */
  Handover(Control owner, PlanEditor editor, BiConsumer<PlanDocument.Checked, Boolean> receiver) {
    this.editor = editor;
    this.receiver = receiver;
    worker = new Latest(owner);
  }

  void receive(SolvedPlan plan, boolean first) {
    afterwards(() -> take(plan, first));
  }

  /** Runs the step once every plan received so far is in the editor. */
  void afterwards(Runnable step) {
    waiting.add(step);
    drain();
  }

  private void drain() {
    while (!working && !waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  private void take(SolvedPlan plan, boolean first) {
    Verdict verdict = plan.verdict();
    if (verdict.problem().kept().isEmpty()
        || !(editor.value() instanceof PlanDocument.Checked before)) {
      receiver.accept(
          PlanDocument.Checked.of(Revision.of(verdict), plan.instanceFile(), false), first);
      return;
    }
    working = true;
    worker.run(
        () -> before.with(before.kept().completedBy(verdict)),
        document -> {
          working = false;
          receiver.accept(document, first);
          drain();
        },
        fault -> {
          working = false;
          drain();
          Dialogs.error("The solver's plan could not be verified", fault);
        });
  }
}
