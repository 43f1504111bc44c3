package org.stowbench.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.rule.Preset;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.solve.Solver;
import org.stowbench.formats.Format;
import org.stowbench.study.runner.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Shows what is installed. */
@Command(name = "list", description = "Shows what is installed, with its parameters.")
final class ListCommand implements Callable<Integer> {
  private static final String BINS = "bins";

  private final Terminal terminal;
  private final Map<String, ExtensionPoint<?>> points = new LinkedHashMap<>();

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "KIND",
      description =
          "solvers, rules, presets, formats, generators, reports, runners or bins; by default, a line for each of them all.")
  private String kind = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "ID", description = "Only this one.")
  private String id = "";

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
    Stream.of(
            Solver.POINT, RuleType.POINT, Preset.POINT, Format.POINT, Generator.POINT, Report.POINT)
        .forEach(point -> points.put(point.noun() + "s", point));
    points.put("runners", StudyRunner.POINT);
  }

  @Override
  public Integer call() {
    Listing listing = new Listing(terminal);
    ExtensionPoint<?> point = points.get(kind);
    if (kind.isEmpty()) {
      points.forEach((name, each) -> listing.brief(heading(name), each));
      listing.bins(heading(BINS), "");
    } else if (kind.equals(BINS)) {
      listing.bins(heading(BINS), id);
    } else if (point == null) {
      List<String> kinds = Stream.concat(points.keySet().stream(), Stream.of(BINS)).toList();
      throw new InputException(
          "there is no list of \"" + kind + "\". " + Spelling.remedy(kind, kinds));
    } else if (id.isEmpty()) {
      listing.full(heading(kind), point);
    } else {
      listing.one(terminal.catalog().get(point, id));
    }
    return ExitStatus.DONE;
  }

  private static String heading(String kind) {
    return kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1);
  }
}
