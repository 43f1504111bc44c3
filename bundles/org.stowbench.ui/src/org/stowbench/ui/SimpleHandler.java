package org.stowbench.ui;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** A handler of a command that has no parameters and no result. */
public abstract class SimpleHandler extends AbstractHandler {
  protected abstract void run();

  @Override
  public final @Nullable Object execute(@Nullable ExecutionEvent event) {
    run();
    return null;
  }
}
