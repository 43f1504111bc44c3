package org.stowbench.ui.plan.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.stowbench.ui.Actions;
import org.stowbench.ui.plan.editor.PlanEditor;
import org.stowbench.ui.widgets.Tables;

/** What the views have in common. */
final class ActivePlan {
  private ActivePlan() {}

  static Optional<PlanEditor> of(Optional<IEditorPart> editor) {
    return editor.filter(PlanEditor.class::isInstance).map(PlanEditor.class::cast);
  }

  /** Makes Edit, Copy put these rows on the clipboard while the view is active. */
  static void offerCopy(IViewSite site, Supplier<List<List<String>>> rows) {
    IAction copy = Actions.of("Copy", () -> Tables.copy(rows.get()));
    site.getService(IHandlerService.class)
        .activateHandler(IWorkbenchCommandConstants.EDIT_COPY, new ActionHandler(copy));
  }
}
