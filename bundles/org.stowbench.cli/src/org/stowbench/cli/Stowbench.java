package org.stowbench.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Picks the command and runs it. Only that one is built, since building is slow. */
final class Stowbench {
  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "verify",
          "convert",
          "generate",
          "metrics",
          "report",
          "study",
          "plugins",
          "list",
          "help");

  private static final String USAGE =
      """
      Stowbench packs boxes into cartons, pallets and containers.

      Usage:
        stowbench [FILE...]                       open the workbench
        stowbench solve INPUT --out PLAN          pack an instance or an item list
        stowbench verify [INPUT] PLAN             check a plan or a placement sheet
        stowbench report [INPUT] PLAN --out FILE  write loading instructions, a sheet or a picture
        stowbench convert INPUT --out FILE        write any input as an instance file
        stowbench generate FAMILY --out FOLDER    write the instances of a published family
        stowbench metrics INPUT                   measure an instance
        stowbench study run|report|cancel ...     compare solvers
        stowbench plugins list|install|remove     manage plug-ins
        stowbench list [KIND]                     show solvers, rules, presets, formats and bins
        stowbench help COMMAND                    show a command's options
        stowbench --version

      For a start:
        stowbench solve order.xlsx --bin euro-pallet --out order.plan.json
        stowbench report order.plan.json --out order.pdf

      Exit status: 0 done; 1 a partial plan, or violations; 2 bad input or usage; 3 a fault of the
      program or of a plug-in.
      """;

  private Stowbench() {}

  static int run(Terminal terminal, String... arguments) {
    return Failures.caught(terminal, () -> dispatch(terminal, List.of(arguments)));
  }

  private static int dispatch(Terminal terminal, List<String> arguments) {
    String name = arguments.isEmpty() ? "help" : arguments.get(0);
    List<String> rest = arguments.stream().skip(1).toList();
    switch (name) {
      case "--version", "-V" -> terminal.out().println("Stowbench " + version());
      case "help", "--help", "-h" -> {
        if (!rest.isEmpty() && !rest.get(0).startsWith("-") && !rest.get(0).equals("help")) {
          return dispatch(terminal, Stream.concat(rest.stream(), Stream.of("--help")).toList());
        }
        USAGE.lines().forEach(terminal.out()::println);
      }
      default -> {
        return execute(terminal, name, rest);
      }
    }
    return ExitStatus.DONE;
  }

  private static String version() {
    Bundle bundle = FrameworkUtil.getBundle(Stowbench.class);
    return bundle == null
        ? "(not packaged)"
        : bundle.getVersion().toString().replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
  }

  private static Object command(Terminal terminal, String name) {
    return switch (name) {
      case "solve" -> new SolveCommand(terminal);
      case "verify" -> new VerifyCommand(terminal);
      case "convert" -> new ConvertCommand(terminal);
      case "generate" -> new GenerateCommand(terminal);
      case "metrics" -> new MetricsCommand(terminal);
      case "report" -> new ReportCommand(terminal);
      case "study" -> new StudyCommand(terminal);
      case "plugins" -> new PluginsCommand(terminal);
      case "list" -> new ListCommand(terminal);
      default ->
          throw new InputException(
              "there is no command \""
                  + name
                  + "\". The command comes first. "
                  + Spelling.remedy(name, COMMANDS));
    };
  }

  private static int execute(Terminal terminal, String name, List<String> arguments) {
    Object command = command(terminal, name);
    CommandLine line = new CommandLine(command).setCommandName("stowbench " + name);
    addHelp(line);
    int status =
        line.setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
            .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setParameterExceptionHandler((fault, given) -> refuse(terminal, fault))
            .setExecutionExceptionHandler(
                (fault, failed, parsed) -> Failures.report(terminal, fault))
            .execute(arguments.toArray(String[]::new));
    if (line.isUsageHelpRequested() && command instanceof Listing.Source source) {
      terminal.out().println();
      source.explain(new Listing(terminal));
    }
    return status;
  }

  private static void addHelp(CommandLine line) {
    CommandSpec spec = line.getCommandSpec();
    if (spec.findOption("--help") == null) {
      spec.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }
    spec.usageMessage().width(Words.WIDTH).abbreviateSynopsis(true).sortOptions(false);
    line.getSubcommands().values().forEach(Stowbench::addHelp);
  }

  private static int refuse(Terminal terminal, CommandLine.ParameterException fault) {
    CommandSpec spec = fault.getCommandLine().getCommandSpec();
    String message = String.valueOf(fault.getMessage());
    if (fault instanceof CommandLine.UnmatchedArgumentException unmatched
        && unmatched.isUnknownOption()) {
      String option = unmatched.getUnmatched().get(0).split("=")[0];
      message =
          "there is no option "
              + option
              + ". "
              + Spelling.remedy(
                  option, spec.options().stream().map(OptionSpec::longestName).toList());
    } else if (fault.getArgSpec() instanceof OptionSpec option
        && fault.getValue() != null
        && (Number.class.isAssignableFrom(option.type()) || option.type().isPrimitive())) {
      boolean whole =
          List.of(int.class, long.class, Integer.class, Long.class).contains(option.type());
      message =
          option.longestName()
              + " is \""
              + fault.getValue()
              + "\". Give a "
              + (whole ? "whole " : "")
              + "number.";
    }
    terminal.warn(
        message
            + (message.matches("(?s).*[.?]") ? "" : ".")
            + " See: "
            + spec.qualifiedName()
            + " --help");
    return ExitStatus.BAD_INPUT;
  }
}
