package org.stowbench.ui.instance;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.widgets.Menus;

/** A row of flat buttons with words, and room for one control after them. */
final class Tools {
  private final Composite row;
  private final ToolBar bar;

  Tools(Composite parent, String id) {
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(0, 6, 1, 2).applyTo(row);
    bar = Ids.set(new ToolBar(row, SWT.FLAT | SWT.RIGHT), id + ".tools");
  }

  Composite control() {
    return row;
  }

  ToolItem add(String text, String icon, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setText(text);
    item.setImage(Icons.get(icon));
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** A button that drops a menu, whose entries are asked for each time. */
  void addMenu(String text, String icon, Supplier<List<IAction>> entries) {
    int index = bar.getItemCount();
    add(
        text + " ▾",
        icon,
        () -> Menus.dropDown(bar, bar.getItem(index).getBounds(), entries.get()));
  }
}
