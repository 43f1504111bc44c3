package org.stowbench.ui.plan.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.stowbench.core.InputException;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Latest;
import org.stowbench.ui.plan.document.PlanDocument;
import org.stowbench.ui.plan.model.Adjustment;
import org.stowbench.ui.plan.model.Change;
import org.stowbench.ui.plan.model.Selection;

/**
 * Carries out adjustments one after another, off the UI thread, so that quick keys are neither lost
 * nor applied to an old state.
 */
final class Adjuster {
  /** A held key must not run on for long after it is let go. */
  private static final int LONGEST_QUEUE = 4;

  private final Session session;
  private final Supplier<PlanDocument> current;
  private final BiConsumer<String, PlanDocument> commit;
  private final Latest worker;
  private final Deque<Function<Adjustment, Change>> waiting = new ArrayDeque<>();
  private boolean working;

  private record Done(Change change, PlanDocument document) {}

  Adjuster(
      Control owner,
      Session session,
      Supplier<PlanDocument> current,
      BiConsumer<String, PlanDocument> commit) {
    this.session = session;
    this.current = current;
    this.commit = commit;
    worker = new Latest(owner);
  }

  /** Whether the picture shows the plan as it is, with nothing under way. */
  boolean isIdle() {
    return !working && session.isReady() && !session.isSolving();
  }

  void adjust(Function<Adjustment, Change> verb) {
    if (session.isSolving()) {
      session.setNotice("The solver is at work on this plan. Stop it to adjust by hand.");
    } else if (waiting.size() < LONGEST_QUEUE) {
      waiting.add(verb);
      if (!working) {
        next();
      }
    }
  }

  private void next() {
    Function<Adjustment, Change> verb = waiting.poll();
    working = false;
    if (verb == null || !(current.get() instanceof PlanDocument.Checked before)) {
      return;
    }
    working = true;
    Selection selection = session.nextSelection();
    worker.run(
        () -> {
          Change change = verb.apply(new Adjustment(before.revision(), selection));
          return new Done(change, before.with(change.revision()));
        },
        done -> {
          // Undo or a solve may have come between, and then the adjustment has lost its ground.
          if (current.get() == before && !session.isSolving()) {
            session.expect(before.revision(), selection, done.change());
            commit.accept(done.change().label(), done.document());
          }
          next();
        },
        fault -> {
          next();
          if (fault instanceof InputException) {
            session.setNotice(Dialogs.message(fault));
          } else {
            session.setNotice("The plan is unchanged.");
            Dialogs.error("The plan could not be adjusted", fault);
          }
        });
  }
}
