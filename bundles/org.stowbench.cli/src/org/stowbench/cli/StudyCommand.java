package org.stowbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Extension;
import org.stowbench.study.export.StudyReport;
import org.stowbench.study.results.Measure;
import org.stowbench.study.results.ResultFolder;
import org.stowbench.study.results.Results;
import org.stowbench.study.run.Task;
import org.stowbench.study.run.Worker;
import org.stowbench.study.runner.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands for studies. */
@Command(
    name = "study",
    description = "Compares solvers, or variants of a problem, over many instances.")
final class StudyCommand {
  private final Terminal terminal;

  StudyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(
      name = "run",
      description = "Does the runs that the study's folder of results still lacks.")
  int run(@Mixin StudyRun options) {
    return options.run(terminal);
  }

  @Command(name = "report", description = "Writes a study's results as a document.")
  int report(
      @Parameters(
              paramLabel = "FOLDER",
              description = "The folder of results, or the study's file if they are beside it.")
          Path given,
      @Option(
              names = "--out",
              required = true,
              paramLabel = "FILE",
              description = "The document: .html, .csv, .xlsx or .tex; - prints the CSV.")
          Path out,
      @Option(
              names = "--measure",
              paramLabel = "NAME",
              defaultValue = "objective",
              description =
                  "What to compare: objective (the default), bins, fill, cage-ratio, seconds or first-plan.")
          String measureId,
      @Option(
              names = "--charts",
              paramLabel = "FOLDER",
              description = "Also writes each chart there, as SVG.")
          @Nullable
          Path charts) {
    Output output = Output.checked(out);
    StudyReport kind = output.isStandard() ? StudyReport.CSV : StudyReport.of(out);
    Measure measure = Measure.parse(measureId);
    Results results;
    try {
      results = Results.open(folder(given));
    } catch (IOException fault) {
      throw new InputException(given + " cannot be read: " + fault.getMessage() + ".");
    }
    output.write(terminal, stream -> kind.write(results, measure, stream));
    if (!output.isStandard()) {
      terminal.out().println("Wrote " + out);
    }
    if (charts != null) {
      Terminal.writing(
          charts,
          () ->
              output
                  .summary(terminal)
                  .println(
                      "Wrote "
                          + Words.count(StudyReport.writeCharts(results, measure, charts), "chart")
                          + " to "
                          + charts));
    }
    int pending = results.trials().size() - results.recorded();
    if (pending > 0) {
      terminal.warn(
          "the study is unfinished. The report shows "
              + Words.count(pending, "run")
              + " as pending.");
    }
    return ExitStatus.DONE;
  }

  @Command(name = "cancel", description = "Ends the jobs that a study has left on a cluster.")
  int cancel(
      @Parameters(
              paramLabel = "FOLDER",
              description = "The folder of results, or the study's file if they are beside it.")
          Path given)
      throws InterruptedException {
    ResultFolder folder = folder(given);
    boolean any = false;
    try {
      folder.design();
      for (Extension<StudyRunner> runner : terminal.catalog().all(StudyRunner.POINT)) {
        any |= runner.create().cancel(folder.path());
      }
    } catch (IOException fault) {
      throw new InputException(
          "the jobs of " + given + " cannot be cancelled: " + fault.getMessage());
    }
    terminal
        .out()
        .println(
            any
                ? "Cancelled the study's jobs. Its recorded runs are kept."
                : "The study has no jobs.");
    return ExitStatus.DONE;
  }

  @Command(name = "worker", hidden = true)
  void worker() throws IOException, InterruptedException {
    Worker.serve(terminal.catalog());
  }

  @Command(name = "task", hidden = true)
  void task(@Parameters(paramLabel = "FILE") Path file) throws IOException, InterruptedException {
    Task.run(file);
  }

  private static ResultFolder folder(Path given) {
    return Files.isRegularFile(given) ? ResultFolder.beside(given) : new ResultFolder(given);
  }
}
