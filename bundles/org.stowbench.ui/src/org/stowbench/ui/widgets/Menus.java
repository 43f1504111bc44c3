package org.stowbench.ui.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.stowbench.ui.Actions;
import org.stowbench.ui.Dialogs;

/** Menus that drop from a button or a cell. */
public final class Menus {
  private static final String KEY = Menus.class.getName();

  private Menus() {}

  public static IAction item(String text, boolean enabled, Runnable work) {
    IAction action = Actions.of(Dialogs.literal(text), work);
    action.setEnabled(enabled);
    return action;
  }

  public static void dropDown(Control button, List<IAction> items) {
    Point size = button.getSize();
    dropDown(button, new Rectangle(0, 0, size.x, size.y), items);
  }

  /** Shows the items under that part of the control. */
  public static void dropDown(Control control, Rectangle part, List<IAction> items) {
    // A pop-up menu belongs to the shell, so it would outlive the control.
    if (latest(control).isEmpty()) {
      control.addListener(SWT.Dispose, event -> latest(control).ifPresent(Menu::dispose));
    }
    latest(control).ifPresent(Menu::dispose);
    MenuManager manager = new MenuManager();
    items.forEach(manager::add);
    Menu menu = manager.createContextMenu(control);
    manager.update(true);
    control.setData(KEY, menu);
    menu.setLocation(control.toDisplay(part.x, part.y + part.height));
    menu.setVisible(true);
  }

  /** The menu that last dropped from the control. */
  public static Optional<Menu> latest(Control control) {
    return Optional.ofNullable((Menu) control.getData(KEY));
  }
}
