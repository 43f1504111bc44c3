package org.stowbench.ui;

import org.eclipse.core.runtime.IRegistryChangeListener;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Tells lists and forms that solvers or rules have come or gone. */
public final class Plugins {
  private Plugins() {}

  /** Calls the listener on the UI thread after each change, for as long as the control lives. */
  public static void onChange(Control owner, Runnable listener) {
    IRegistryChangeListener relay =
        event ->
            Background.later(
                () -> {
                  if (!owner.isDisposed()) {
                    listener.run();
                  }
                });
    Platform.getExtensionRegistry().addRegistryChangeListener(relay, "org.stowbench.core");
    owner.addListener(
        SWT.Dispose, event -> Platform.getExtensionRegistry().removeRegistryChangeListener(relay));
  }
}
