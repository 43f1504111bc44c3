package org.stowbench.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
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
    // Looking for converters of dates and SQL types loads modules that no command needs.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Terminal terminal =
        new Terminal(Installation.catalog(), utf8(FileDescriptor.out), utf8(FileDescriptor.err));
    // What a plug-in or a library prints must not end up in a file on standard output.
    System.setOut(terminal.err());
    int status = Stowbench.run(terminal, Objects.requireNonNull(arguments));
    if (status != 0) {
      // Otherwise the launcher adds a message of its own, or at least an empty line.
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
      System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    }
    return status;
  }

  /** Names in files are Unicode, whatever the locale says. */
  private static PrintStream utf8(FileDescriptor stream) {
    return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  @Override
  public void stop() {}
}
