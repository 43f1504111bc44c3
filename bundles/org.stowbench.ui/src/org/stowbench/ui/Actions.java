package org.stowbench.ui;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;

/** Actions for local menus and toolbars. */
public final class Actions {
  private Actions() {}

  public static IAction of(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  public static IAction of(String text, String icon, Runnable work) {
    IAction action = of(text, work);
    action.setImageDescriptor(Icons.descriptor(icon));
    return action;
  }
}
