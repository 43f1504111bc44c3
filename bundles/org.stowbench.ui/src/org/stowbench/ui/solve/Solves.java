package org.stowbench.ui.solve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.ui.IEditorPart;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.ui.Commands;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Editors;
import org.stowbench.ui.editor.DocumentEditor;

/** The window's runs, and the choice with which the next one starts. */
public final class Solves {
  static final String VIEW = "org.stowbench.ui.solve";

  /** The latest first. A run is kept while one of its editors is open, for its chart. */
  private static final Deque<SolveRun> RUNS = new ArrayDeque<>();

  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
  private static Optional<SolveChoice> choice = Optional.empty();

  private Solves() {}

  public static boolean canStart(IEditorPart editor) {
    return editor instanceof Solvable
        && editor instanceof DocumentEditor<?> document
        && document.isLoaded()
        && !isRunning(editor);
  }

  /** Solves the editor's problem as the solve panel is set, or says why it cannot. */
  public static void start(IEditorPart editor) {
    if (!canStart(editor)) {
      return;
    }
    DocumentEditor<?> origin = (DocumentEditor<?>) editor;
    origin.finishEditing();
    Editors.showView(VIEW);
    try {
      SolveChoice chosen = choice();
      chosen.remember();
      SolveRun run = new SolveRun(origin, chosen, Solves::changed);
      Optional<DocumentEditor<?>> into =
          editor instanceof PlanEditing
              ? Optional.of(origin)
              : latest(editor)
                  .flatMap(last -> last.reusableBy(chosen.solver()))
                  .filter(Solves::canStart);
      RUNS.addFirst(run);
      run.start(into);
    } catch (InputException | PluginException fault) {
      Dialogs.error("Cannot Solve", fault);
    }
  }

  /** Ends the editor's run, which keeps its best plan. */
  public static void stop(IEditorPart editor) {
    latest(editor).ifPresent(SolveRun::stop);
  }

  public static boolean isRunning(IEditorPart editor) {
    return latest(editor).filter(SolveRun::isRunning).isPresent();
  }

  /** Ends every run, so that none outlives the workbench. */
  public static void stopAll() {
    RUNS.forEach(SolveRun::stop);
  }

  /** Hears that an editor has closed. */
  public static void closed(IEditorPart editor) {
    RUNS.forEach(run -> run.closed(editor));
    List<IEditorPart> open =
        Stream.of(editor.getSite().getPage().getEditorReferences())
            .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
            .filter(other -> other != editor)
            .toList();
    RUNS.removeIf(run -> open.stream().noneMatch(run::concerns));
  }

  static Optional<SolveRun> latest(IEditorPart editor) {
    return RUNS.stream().filter(run -> run.concerns(editor)).findFirst();
  }

  static SolveChoice choice() {
    return choice.orElseGet(SolveChoice::remembered);
  }

  static void choose(SolveChoice next) {
    choice = Optional.of(next);
  }

  /** Calls the listener as runs go on, until the result is run. */
  static Runnable listen(Runnable listener) {
    LISTENERS.add(listener);
    return () -> LISTENERS.remove(listener);
  }

  private static void changed() {
    LISTENERS.forEach(Runnable::run);
    Commands.refresh();
  }
}
