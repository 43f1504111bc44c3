package org.stowbench.ui.plan.views;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the comparison at a size at which two loads can be made out. */
public final class CompareHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    try {
      IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
      ((CompareView) page.showView(CompareView.ID)).setEnlarged(true);
      return null;
    } catch (PartInitException fault) {
      throw new ExecutionException("The comparison cannot be shown", fault);
    }
  }
}
