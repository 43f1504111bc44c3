package org.stowbench.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.InputException;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.internal.Blame;
import org.stowbench.core.verify.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes a document of a plan. */
@Command(
    name = "report",
    description = "Writes loading instructions, a sheet of placements or a picture for a plan.")
final class ReportCommand implements Callable<Integer>, Listing.Source {
  private final Terminal terminal;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The document. Its ending chooses the kind.")
  private Path out = Path.of("");

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description = "The kind, for --out - or another ending.")
  private @Nullable String kind;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter of the report. Repeatable.")
  private List<String> parameters = new ArrayList<>();

  @Mixin private PlanMixin plan = new PlanMixin();

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void explain(Listing listing) {
    listing.full("Kinds", Report.POINT);
  }

  @Override
  public Integer call() {
    Extension<Report> report = report();
    Settings settings = report.settings(Assignment.parse("--set", parameters));
    Output output = Output.checked(out, plan.files());
    Verdict verdict = plan.judge(terminal).verdict();
    if (!verdict.isResolved()) {
      throw new InputException(
          "the plan does not belong to this instance: "
              + verdict.findings().get(0).message()
              + ". Give the input and the options that it was solved with.");
    }
    output.write(
        terminal,
        stream -> {
          try {
            report.create().write(verdict, settings, stream);
          } catch (UncheckedIOException fault) {
            throw Objects.requireNonNull(fault.getCause());
          } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
            throw Blame.of("The report " + report.id(), fault);
          }
        });
    if (!output.isStandard()) {
      terminal.out().println("Wrote " + out);
    }
    if (!verdict.isValid()) {
      terminal.warn(
          "the plan has "
              + Words.count(verdict.findings().size(), "violation")
              + ", and the report says so. The first is: "
              + verdict.findings().get(0));
    }
    return verdict.isValid() ? ExitStatus.DONE : ExitStatus.INCOMPLETE;
  }

  private Extension<Report> report() {
    Catalog catalog = terminal.catalog();
    String chosen = kind;
    if (chosen != null) {
      return catalog.get(Report.POINT, chosen);
    }
    String name = out.toString().toLowerCase(Locale.ROOT);
    List<Extension<Report>> all = catalog.all(Report.POINT);
    return all.stream()
        .filter(report -> name.endsWith("." + report.id()))
        .max(Comparator.comparingInt(report -> report.id().length()))
        .orElseThrow(
            () ->
                new InputException(
                    "--out is "
                        + out
                        + ", which names no kind of report. End it in one of "
                        + all.stream()
                            .map(report -> "." + report.id())
                            .collect(Collectors.joining(", "))
                        + ", or give --as."));
  }
}
