package org.stowbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.study.run.Durations;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    sortOptions = false,
    description = "Measures auto against its goals, and prints the table as Markdown.",
    footer = "%nbenchmarks/run --micro [JMH's options] times the engine's hot paths.")
public final class Benchmark implements Callable<Integer> {
  private static final int BAD_INPUT = 2;
  private static final int FAULT = 3;

  private final Path studies;

  @Parameters(paramLabel = "DATA", description = "The folder of the published sets.")
  private Path data = Path.of("");

  @Option(names = "--peer", paramLabel = "PATH", description = "The program BSG_CLP.")
  private @Nullable Path peer;

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "ROW",
      completionCandidates = Rows.Ids.class,
      description = "Only these rows: ${COMPLETION-CANDIDATES}.")
  private List<String> rows = new ArrayList<>();

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "At most N instances of each study, evenly spread.")
  private int sample = Integer.MAX_VALUE;

  @Option(
      names = "--scale",
      paramLabel = "FACTOR",
      description = "Multiplies every time limit, as for a quick trial.")
  private double scale = 1;

  @Option(
      names = "--parallel",
      paramLabel = "N",
      description = "The runs at once in the one-thread rows, the peer's too. The default is 1.")
  private int parallel = 1;

  @Option(
      names = "--results",
      paramLabel = "FOLDER",
      description = "Where runs are recorded. The default is benchmarks/results.")
  private Path results;

  @Option(
      names = "--fresh",
      description = "Forgets the chosen rows' runs first, and with --peer the peer's too.")
  private boolean fresh;

  @Option(
      names = "--recorded",
      description = "Runs nothing: prints what is recorded, and how long the rest would take.")
  private boolean recorded;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  private boolean help;

  Benchmark(Path studies) {
    this.studies = studies;
    results = studies.resolve("results");
  }

  public static void main(String[] arguments) {
    Path studies = Path.of(System.getProperty("stowbench.benchmarks", "benchmarks"));
    System.exit(new CommandLine(new Benchmark(studies)).execute(arguments));
  }

  @Override
  public Integer call() throws InterruptedException {
    try {
      System.out.print(measure());
      return 0;
    } catch (InputException fault) {
      System.err.println("benchmarks/run: " + fault.getMessage());
      return BAD_INPUT;
    } catch (PluginException | IOException fault) {
      System.err.println("benchmarks/run: " + fault);
      return FAULT;
    }
  }

  private String measure() throws IOException, InterruptedException {
    if (fresh && recorded) {
      throw new InputException("--fresh forgets what --recorded would print. Give one of them.");
    }
    Setup setup =
        new Setup(studies, data, results, Optional.ofNullable(peer), sample, scale, parallel);
    Catalog catalog = Catalog.fromClassPath();
    List<RowWork> works = new ArrayList<>();
    for (Row row : Rows.chosen(rows)) {
      works.add(new RowWork(row, setup, catalog));
    }
    if (fresh) {
      for (RowWork work : works) {
        work.forget();
      }
    }
    System.err.println("This machine: " + Hardware.describe());
    tellTimeLeft(works, "To do");
    Report report = new Report(setup);
    for (RowWork work : works) {
      if (!recorded && !work.timeLeft().isZero()) {
        tellTimeLeft(List.of(work), "Running " + work.row().id());
        work.run();
      }
      report.add(work.row(), work.evidence());
    }
    return report.markdown();
  }

  private static void tellTimeLeft(List<RowWork> works, String label) {
    Duration left = works.stream().map(RowWork::timeLeft).reduce(Duration.ZERO, Duration::plus);
    System.err.println(
        label + ": " + (left.isZero() ? "nothing" : "up to about " + Durations.text(left)));
  }
}
