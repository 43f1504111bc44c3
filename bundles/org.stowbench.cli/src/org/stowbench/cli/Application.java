package org.stowbench.cli;

import java.io.Console;
import java.io.File;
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
        new Terminal(Installation.catalog(), open(FileDescriptor.out), open(FileDescriptor.err));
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

  /**
   * Names in files are Unicode, whatever the locale says. Only a Windows console gets its own code
   * page, since it would garble UTF-8; there is no console when output is redirected.
   */
  private static PrintStream open(FileDescriptor stream) {
    Console console = File.separatorChar == '\\' ? System.console() : null;
    return new PrintStream(
        new FileOutputStream(stream),
        true,
        console == null ? StandardCharsets.UTF_8 : console.charset());
  }

  @Override
  public void stop() {}
}
