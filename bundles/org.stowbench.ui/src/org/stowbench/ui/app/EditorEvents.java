package org.stowbench.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.stowbench.ui.Background;
import org.stowbench.ui.Editors;
import org.stowbench.ui.solve.PlanEditing;
import org.stowbench.ui.solve.Solvable;
import org.stowbench.ui.solve.Solves;

/** What follows when an editor comes to the front, or is closed. */
@NonNullByDefault({})
final class EditorEvents implements IPartListener2 {
  /** A view that has nothing to say of the editor gives way to one that has. */
  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    // The editor is not active yet, and no view can be put in front of one that still is.
    Background.later(
        () -> {
          if (part.getPart(false) instanceof IEditorPart editor
              && editor == part.getPage().getActiveEditor()) {
            showViewsFor(editor, part.getPage());
          }
        });
  }

  private static void showViewsFor(IEditorPart editor, IWorkbenchPage page) {
    if (editor instanceof PlanEditing) {
      replace(page, Perspective.METRICS, Perspective.FIGURES);
    } else if (editor instanceof Solvable) {
      replace(page, Perspective.FIGURES, Perspective.METRICS);
      replace(page, Perspective.VIOLATIONS, Perspective.METRICS);
    }
  }

  private static void replace(IWorkbenchPage page, String idle, String useful) {
    IViewReference shown = page.findViewReference(idle);
    IViewPart view = shown == null ? null : shown.getView(false);
    if (view != null && page.isPartVisible(view) && page.findViewReference(useful) != null) {
      Editors.showView(useful);
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart editor) {
      Solves.closed(editor);
    }
  }
}
