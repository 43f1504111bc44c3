package org.stowbench.ui.app;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.views.IViewDescriptor;
import org.stowbench.ui.Actions;
import org.stowbench.ui.Editors;

/** An entry for each view, but for those of Eclipse itself. */
public final class ViewsMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
        .filter(view -> !view.getId().startsWith("org.eclipse."))
        .sorted(Comparator.comparing(IViewDescriptor::getLabel))
        .map(view -> new ActionContributionItem(entry(view)))
        .toArray(IContributionItem[]::new);
  }

  private static IAction entry(IViewDescriptor view) {
    IAction entry =
        Actions.of(
            view.getLabel(),
            () -> {
              Editors.showView(view.getId());
              Editors.page().activate(Editors.page().findView(view.getId()));
            });
    entry.setImageDescriptor(view.getImageDescriptor());
    return entry;
  }
}
