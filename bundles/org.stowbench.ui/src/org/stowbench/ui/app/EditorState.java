package org.stowbench.ui.app;

import java.util.Optional;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.stowbench.core.verify.Verdict;
import org.stowbench.ui.editor.DocumentEditor;
import org.stowbench.ui.solve.PlanEditing;
import org.stowbench.ui.solve.Solves;

/** Tells menus and the toolbar what can be done with an editor. */
public final class EditorState extends PropertyTester {
  @Override
  @NonNullByDefault({})
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    if (!(receiver instanceof DocumentEditor<?> editor) || !editor.isLoaded()) {
      return false;
    }
    return switch (property) {
      case "canUndo" -> editor.undoLabel().isPresent();
      case "canRedo" -> editor.redoLabel().isPresent();
      case "canSolve" -> Solves.canStart(editor);
      case "canStop" -> Solves.isRunning(editor);
      case "canExport" -> exportable(editor).isPresent();
      default -> false;
    };
  }

  static Optional<Verdict> exportable(IEditorPart editor) {
    return editor instanceof PlanEditing plan
        ? plan.verdict().filter(Verdict::isResolved)
        : Optional.empty();
  }
}
