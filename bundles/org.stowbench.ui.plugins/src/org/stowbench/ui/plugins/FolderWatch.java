package org.stowbench.ui.plugins;

import java.util.concurrent.Executors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.stowbench.platform.Installation;
import org.stowbench.ui.Background;
import org.stowbench.ui.Dialogs;

/**
 * Takes up plug-ins that were installed or removed elsewhere, when the user returns to the window.
 */
public final class FolderWatch implements IStartup {
  @Override
  public void earlyStartup() {
    Background.later(
        () ->
            PlatformUI.getWorkbench()
                .getDisplay()
                .addFilter(
                    SWT.Activate,
                    event -> {
                      if (event.widget instanceof Shell shell && shell.getParent() == null) {
                        Background.run(
                            "Looking for plug-ins",
                            Executors.callable(() -> Installation.plugins().refresh(), true),
                            done -> {},
                            fault -> Dialogs.error("Cannot Load the Plug-ins", fault));
                      }
                    }));
  }
}
