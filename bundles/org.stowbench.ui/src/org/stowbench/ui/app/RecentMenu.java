package org.stowbench.ui.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.stowbench.ui.Actions;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Editors;
import org.stowbench.ui.Memory;

/** The entries of Open Recent. */
public final class RecentMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    List<IAction> entries = new ArrayList<>();
    for (Path file : Memory.recentFiles()) {
      String text = file.getFileName() + "  (" + file.getParent() + ")";
      // A closing @ keeps an @ in the name from being read as a key.
      entries.add(Actions.of(Dialogs.literal(text) + "@", () -> Editors.open(file)));
    }
    if (entries.isEmpty()) {
      entries.add(Actions.of("No recent files", () -> {}));
      entries.get(0).setEnabled(false);
    }
    return entries.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
  }
}
