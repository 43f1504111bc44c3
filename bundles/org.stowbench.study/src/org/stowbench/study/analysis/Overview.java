package org.stowbench.study.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.stowbench.core.solve.Limits;
import org.stowbench.study.Budget;
import org.stowbench.study.Ranges;
import org.stowbench.study.Sweep;
import org.stowbench.study.analysis.Table.Entry;
import org.stowbench.study.analysis.Table.Mark;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.Results;
import org.stowbench.study.results.Status;

/** What was run, where, and how it ended. */
public final class Overview {
  private Overview() {}

  /** Such as {@code 60 runs: 10 instances × 3 solvers × 2 seeds}. */
  public static String size(Design design) {
    int variants = design.variants().size();
    int seeds = design.seeds().size();
    return Numbers.count((long) design.cases().size() * design.entrants().size() * seeds, "run")
        + ": "
        + Numbers.count(design.cases().size() / variants, "instance")
        + (variants > 1 ? " × " + variants + " variants" : "")
        + " × "
        + Numbers.count(design.entrants().size(), "solver")
        + (seeds > 1 ? " × " + seeds + " seeds" : "");
  }

  /** Each solver's limits, and how its runs ended. */
  public static Table outcomes(Results results) {
    List<Status> statuses = results.all().map(Result::status).distinct().sorted().toList();
    Map<String, List<Result>> byName =
        results.trials().stream()
            .collect(
                Collectors.groupingBy(
                    trial -> trial.entrant().name(),
                    Collectors.mapping(results::of, Collectors.toList())));
    List<String> headers = new ArrayList<>(List.of("Solver", "Limits"));
    statuses.forEach(status -> headers.add(status.id()));
    headers.add("Mean time (s)");
    List<List<Entry>> rows = new ArrayList<>();
    for (Design.Entrant entrant : results.design().entrants()) {
      List<Result> runs = byName.getOrDefault(entrant.name(), List.of());
      List<Entry> entries =
          new ArrayList<>(List.of(Entry.of(entrant.name()), Entry.of(limits(entrant.limits()))));
      for (Status status : statuses) {
        int count = (int) runs.stream().filter(run -> run.status() == status).count();
        entries.add(
            Entry.of(count)
                .marked(
                    count == 0 || status == Status.PENDING
                        ? Mark.ASIDE
                        : status.isComplete() ? Mark.PLAIN : Mark.FLAWED));
      }
      OptionalDouble seconds =
          runs.stream()
              .filter(run -> run.measures().isPresent())
              .mapToDouble(Result::seconds)
              .average();
      entries.add(seconds.isPresent() ? Entry.of(seconds.getAsDouble(), 3) : Entry.NONE);
      rows.add(entries);
    }
    return new Table(
        "Outcomes",
        "How the runs ended. The time is the mean over those that gave a plan.",
        headers,
        2,
        rows);
  }

  private static String limits(Limits limits) {
    return limits.time().map(time -> Budget.seconds(time).toPlainString() + " s, ").orElse("")
        + (limits.work().isPresent() ? "work " + limits.work().getAsLong() + ", " : "")
        + Numbers.count(limits.threads(), "thread");
  }

  /** Why runs gave no plan, with those of one solver and one reason on one row. */
  public static Table troubles(Results results) {
    Map<List<String>, List<Design.Trial>> byReason = new LinkedHashMap<>();
    for (Design.Trial trial : results.trials()) {
      Result result = results.of(trial);
      if (result.measures().isEmpty() && result.status() != Status.PENDING) {
        byReason
            .computeIfAbsent(
                List.of(trial.entrant().name(), result.status().id(), result.message()),
                first -> new ArrayList<>())
            .add(trial);
      }
    }
    List<List<Entry>> rows = new ArrayList<>();
    byReason.forEach(
        (reason, trials) ->
            rows.add(
                List.of(
                    Entry.of(reason.get(0)),
                    Entry.of(reason.get(1)).marked(Mark.FLAWED),
                    Entry.of(
                        trials.get(0).subject().instance()
                            + ", "
                            + trials.get(0).subject().variant()),
                    Entry.of(reason.get(2)),
                    Entry.of(trials.size()))));
    return new Table(
        "Runs without a plan",
        rows.isEmpty()
            ? "There are none."
            : "Runs of one solver that ended for one reason share a row.",
        List.of("Solver", "Status", "First on", "Reason", "Runs"),
        4,
        rows);
  }

  /** What is needed to do the study again: parameters, seeds, machines and versions. */
  public static Table provenance(Results results) {
    List<List<Entry>> rows = new ArrayList<>();
    BiConsumer<String, String> add =
        (name, text) -> rows.add(List.of(Entry.of(name), Entry.of(text)));
    results
        .design()
        .entrants()
        .forEach(
            entrant ->
                add.accept(entrant.name(), Sweep.label(entrant.solver(), entrant.parameters())));
    add.accept("Seeds", Ranges.text(results.design().seeds()));
    List<String> machines =
        results
            .all()
            .map(Result::machine)
            .filter(machine -> !machine.isEmpty())
            .distinct()
            .sorted()
            .toList();
    machines.forEach(machine -> add.accept("Machine", machine));
    List<String> versions =
        results
            .all()
            .map(Result::versions)
            .distinct()
            .flatMap(List::stream)
            .distinct()
            .sorted()
            .toList();
    versions.forEach(version -> add.accept("Bundle", version));
    boolean mixedVersions =
        versions.stream().map(version -> version.split(" ")[0]).distinct().count()
            < versions.size();
    return new Table(
        "Settings and machines",
        "Each solver with all its parameters, and what it ran on."
            + (machines.size() > 1
                ? " The runs come from several machines, so compare their times with care."
                : "")
            + (mixedVersions ? " They come from different versions of a bundle." : ""),
        List.of("What", "Value"),
        2,
        rows);
  }
}
