package org.stowbench.ui.solve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Solving;
import org.stowbench.core.verify.Verdict;
import org.stowbench.ui.Background;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Editors;
import org.stowbench.ui.FileKind;
import org.stowbench.ui.editor.DocumentEditor;

/** One run of a solver in a job, whose plans go into a plan editor as they come. */
final class SolveRun {
  private static final int TICK_MILLIS = 250;

  private final DocumentEditor<?> origin;
  private final Shell window;
  private final Problem problem;
  private final Optional<Path> instanceFile;
  private final SolveChoice choice;
  private final Runnable listener;
  private final Trace trace = new Trace();
  private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
  private final long started = System.nanoTime();
  private Optional<DocumentEditor<?>> target = Optional.empty();
  private Optional<Verdict> delivered = Optional.empty();
  private long deliveredRevision;
  private Optional<String> failure = Optional.empty();

  /** When the solver was done, which the UI thread may hear of much later. */
  private volatile OptionalLong returned = OptionalLong.empty();

  private boolean ended;
  private boolean abandoned;

  /** Takes the problem from the editor, which is {@link Solvable}. */
  SolveRun(DocumentEditor<?> origin, SolveChoice choice, Runnable listener) {
    this.origin = origin;
    window = origin.getSite().getShell();
    this.choice = choice;
    this.listener = listener;
    problem = ((Solvable) origin).problem();
    instanceFile = ((Solvable) origin).instanceFile();
  }

  /** Starts the job. Plans go into the given editor, or else into a new one. */
  void start(Optional<DocumentEditor<?>> into) {
    into.ifPresent(this::aimAt);
    Background.run(
        "Solving " + origin.getTitle(),
        () -> {
          try {
            Solving solving = choice.prepare(problem);
            stopped.thenRun(solving::stop);
            return solving.run(trace);
          } finally {
            returned = OptionalLong.of(System.nanoTime());
          }
        },
        outcome -> {
          trace.ended(outcome);
          end();
        },
        fault -> {
          failure = Optional.of(Dialogs.message(fault));
          end();
        });
    tick();
  }

  void stop() {
    stopped.complete(true);
  }

  /** Stops the run if the editor was the place for its plans. */
  void closed(IEditorPart editor) {
    if (editor == target.orElse(origin)) {
      abandoned = true;
      target = Optional.empty();
      stop();
    }
  }

  boolean concerns(IEditorPart editor) {
    return editor == origin || target.filter(editor::equals).isPresent();
  }

  /** The editor of this run's plan, if the next run by that solver may take it over. */
  Optional<DocumentEditor<?>> reusableBy(String solver) {
    return target.filter(
        editor ->
            solver.equals(choice.solver())
                && editor.file().isEmpty()
                && editor.revision() == deliveredRevision);
  }

  boolean isRunning() {
    return !ended;
  }

  boolean wasStopped() {
    return stopped.isDone();
  }

  double seconds() {
    return (returned.orElse(System.nanoTime()) - started) / 1e9;
  }

  Duration limit() {
    return choice.time();
  }

  Optional<String> failure() {
    return failure;
  }

  Trace trace() {
    return trace;
  }

  private void tick() {
    if (isRunning()) {
      deliver();
      listener.run();
      Background.after(TICK_MILLIS, window, this::tick);
    }
  }

  private void end() {
    deliver();
    ended = true;
    target.ifPresent(editor -> ((PlanEditing) editor).setSolving(false));
    listener.run();
  }

  private void deliver() {
    Optional<Verdict> best = trace.best();
    if (abandoned || best.equals(delivered)) {
      return;
    }
    boolean first = delivered.isEmpty();
    delivered = best;
    SolvedPlan plan = new SolvedPlan(best.orElseThrow(), instanceFile);
    if (target.isPresent()) {
      ((PlanEditing) target.get()).receive(plan, first);
      if (first && Editors.active().filter(origin::equals).isPresent()) {
        Editors.page().activate(target.get());
      }
    } else if (first) {
      Editors.openUntitled(
              FileKind.stem(origin.getTitle()) + FileKind.PLAN.ending(), origin.folder(), plan)
          .filter(PlanEditing.class::isInstance)
          .ifPresent(editor -> aimAt((DocumentEditor<?>) editor));
    }
    target.ifPresent(editor -> deliveredRevision = editor.revision());
  }

  private void aimAt(DocumentEditor<?> editor) {
    target = Optional.of(editor);
    deliveredRevision = editor.revision();
    ((PlanEditing) editor).setSolving(true);
  }
}
