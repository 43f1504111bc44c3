package org.stowbench.cli;

import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.stowbench.platform.Installation;

/** Hands the process's arguments to the command line, and its exit status back. */
public final class Application implements IApplication {
  @Override
  @NonNullByDefault({})
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Terminal terminal = new Terminal(Installation.catalog(), System.out, System.err);
    int status = Stowbench.run(terminal, Objects.requireNonNull(arguments));
    if (status != 0) {
      // Otherwise the launcher adds a message of its own.
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    }
    return status;
  }

  @Override
  public void stop() {}
}
