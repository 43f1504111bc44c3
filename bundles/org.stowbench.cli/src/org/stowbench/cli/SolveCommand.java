package org.stowbench.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solver;
import org.stowbench.core.solve.Solving;
import org.stowbench.formats.Inputs;
import org.stowbench.formats.PlanJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Packs an instance. */
@Command(
    name = "solve",
    description =
        "Packs an instance or an item list. Ctrl-C ends the search and keeps the best plan so far.")
final class SolveCommand implements Callable<Integer>, Listing.Source {
  private static final BigDecimal DEFAULT_SECONDS = BigDecimal.valueOf(5);
  private static final BigDecimal MOST_SECONDS = BigDecimal.valueOf(100_000_000);
  private static final int MOST_THREADS = 1024;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "INPUT",
      description = "An instance, an item list (CSV, XLSX) or a benchmark file.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "PLAN",
      description = "Where to write the plan; - for standard output.")
  private @Nullable Path out;

  @Option(names = "--solver", paramLabel = "ID", description = "The solver; auto by default.")
  private String solver = "auto";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter of the solver. Repeatable.")
  private List<String> parameters = new ArrayList<>();

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "Wall time from the start of solving; 5 by default.")
  private @Nullable BigDecimal seconds;

  @Option(
      names = "--work",
      paramLabel = "N",
      description =
          "An amount of search in place of a time, so that a seed always gives the same plan.")
  private @Nullable Long work;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Every core by default, but 1 under --work.")
  private @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the search; 1 by default.")
  private long seed = 1;

  @Option(
      names = "--keep",
      paramLabel = "PLAN",
      description =
          "A plan or placement sheet whose placements stay; the rest is packed around them.")
  private @Nullable Path keep;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  @Mixin private InputMixin input = new InputMixin();

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void explain(Listing listing) {
    listing.brief("Solvers (for their parameters, see: list solvers)", Solver.POINT);
  }

  @Override
  public Integer call() {
    Limits limits = limits();
    Optional<Output> output = Optional.ofNullable(out).map(path -> Output.checked(path, file));
    Inputs.Opened opened = input.open(terminal, file);
    Problem whole = opened.problem();
    Problem problem =
        Optional.ofNullable(keep)
            .map(path -> whole.keeping(Inputs.verify(whole, path).plan().bins()))
            .orElse(whole);
    Solving solving = new Solving(problem, solver, Assignment.parse("--set", parameters), limits);
    return Interruption.during(
        () -> {
          solving.stop();
          terminal.warn("stopping with the best plan so far");
        },
        () -> Failures.caught(terminal, () -> finish(solve(solving), opened, output)));
  }

  private Limits limits() {
    Optional<Long> amount = Optional.ofNullable(work);
    Optional<BigDecimal> time =
        Optional.ofNullable(seconds)
            .or(() -> amount.isPresent() ? Optional.empty() : Optional.of(DEFAULT_SECONDS));
    int count =
        Objects.requireNonNullElse(
            threads, amount.isPresent() ? 1 : Runtime.getRuntime().availableProcessors());
    if (time.filter(given -> given.signum() <= 0 || given.compareTo(MOST_SECONDS) > 0)
        .isPresent()) {
      throw new InputException(
          "--time is "
              + seconds
              + ". Give a number of seconds above 0 and up to "
              + MOST_SECONDS
              + ".");
    }
    if (amount.orElse(1L) < 1) {
      throw new InputException("--work is " + work + ". Give 1 or more.");
    }
    if (count < 1 || count > MOST_THREADS) {
      throw new InputException("--threads is " + count + ". Give 1 to " + MOST_THREADS + ".");
    }
    return new Limits(
        time.map(given -> Duration.ofNanos((long) Math.ceil(given.doubleValue() * 1e9))),
        amount.stream().mapToLong(Long::longValue).findFirst(),
        count,
        seed);
  }

  private Outcome solve(Solving solving) {
    if (quiet) {
      return solving.run(Progress.NONE);
    }
    try (ProgressLine progress = new ProgressLine(terminal.err(), System.console() != null)) {
      return solving.run(progress);
    }
  }

  private int finish(Outcome outcome, Inputs.Opened opened, Optional<Output> output) {
    Plan plan = outcome.plan();
    output.ifPresent(target -> write(plan, opened, target));
    Summary summary =
        new Summary(output.map(target -> target.summary(terminal)).orElse(terminal.out()));
    summary.instance(opened.instance(), opened.notes());
    summary.solver(outcome);
    summary.plan(outcome.verdict());
    summary.line(
        "Plan",
        output
            .map(target -> target.isStandard() ? "on standard output" : target.file().toString())
            .orElse("not saved; add --out NAME.plan.json to keep it"));
    return plan.status() == Plan.Status.PARTIAL ? ExitStatus.INCOMPLETE : ExitStatus.DONE;
  }

  private void write(Plan plan, Inputs.Opened opened, Output output) {
    if (output.isStandard()) {
      output.write(terminal, stream -> PlanJson.write(plan, opened.instance(), stream));
    } else {
      Terminal.writing(
          output.file(),
          () -> PlanJson.write(plan, opened.instance(), opened.instanceFile(), output.file()));
    }
  }
}
