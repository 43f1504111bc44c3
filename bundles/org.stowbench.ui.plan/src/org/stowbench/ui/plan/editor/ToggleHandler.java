package org.stowbench.ui.plan.editor;

import org.eclipse.jface.action.IAction;
import org.eclipse.ui.menus.UIElement;
import org.stowbench.ui.Commands;
import org.stowbench.ui.UpdatingHandler;

/** Runs an action that is on or off. Unlike JFace's handler, it ticks the command's menu entry. */
final class ToggleHandler extends UpdatingHandler {
  private final IAction action;

  ToggleHandler(IAction action) {
    this.action = action;
    action.addPropertyChangeListener(
        event -> {
          setBaseEnabled(action.isEnabled());
          Commands.refresh(action.getActionDefinitionId());
        });
  }

  @Override
  protected void run() {
    action.run();
  }

  @Override
  protected void update(UIElement element) {
    element.setChecked(action.isChecked());
  }
}
