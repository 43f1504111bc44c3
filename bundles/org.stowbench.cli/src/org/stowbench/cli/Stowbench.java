package org.stowbench.cli;

import java.io.PrintWriter;
import org.stowbench.core.InputException;
import picocli.CommandLine;

/** The root command. It picks the subcommand, and turns failures into a message and a status. */
@CommandLine.Command(name = "stowbench", mixinStandardHelpOptions = true)
final class Stowbench {
  private Stowbench() {}

  static int run(Terminal terminal, String... arguments) {
    return new CommandLine(new Stowbench())
        .addSubcommand(new MetricsCommand(terminal))
        .addSubcommand(new StudyCommand(terminal))
        .addSubcommand(new PluginsCommand(terminal))
        .setOut(new PrintWriter(terminal.out(), true))
        .setErr(new PrintWriter(terminal.err(), true))
        .setExecutionExceptionHandler(
            (fault, command, parsed) -> {
              terminal.err().println("stowbench: " + fault.getMessage());
              return fault instanceof InputException ? ExitStatus.BAD_INPUT : ExitStatus.FAULT;
            })
        .execute(arguments);
  }
}
