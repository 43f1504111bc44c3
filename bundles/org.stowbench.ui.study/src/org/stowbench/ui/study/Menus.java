package org.stowbench.ui.study;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.stowbench.ui.Actions;
import org.stowbench.ui.Dialogs;

/** Menus that drop from a button. */
final class Menus {
  private Menus() {}

  static IAction item(String text, boolean enabled, Runnable work) {
    IAction action = Actions.of(Dialogs.literal(text), work);
    action.setEnabled(enabled);
    return action;
  }

  static void dropDown(Control button, List<IAction> items) {
    Optional.ofNullable(button.getMenu()).ifPresent(Menu::dispose);
    MenuManager manager = new MenuManager();
    items.forEach(manager::add);
    Menu menu = manager.createContextMenu(button);
    button.setMenu(menu);
    menu.setLocation(button.toDisplay(0, button.getSize().y));
    menu.setVisible(true);
  }
}
