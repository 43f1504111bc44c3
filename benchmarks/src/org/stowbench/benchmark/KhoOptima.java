package org.stowbench.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stowbench.benchmark.Findings.Line;
import org.stowbench.core.InputException;
import org.stowbench.study.results.Status;

/**
 * Judges Kho's instances by optima.csv, in which each class of the study has a column. A cell is a
 * proved number of bins, {@code infeasible}, or an open range such as {@code 5..7}.
 */
final class KhoOptima {
  private static final String RANGE = "..";
  private static final String INFEASIBLE = "infeasible";

  private KhoOptima() {}

  static Findings judge(Evidence evidence) {
    Path file = evidence.data().resolve("kho/optima.csv");
    Map<String, List<String>> table = Csv.byFirstCell(file);
    Function<Run, String> known = run -> cell(file, table, run);
    Evidence open = evidence.where(run -> known.apply(run).contains(RANGE));
    Evidence proved = evidence.where(run -> !known.apply(run).contains(RANGE));
    List<Run> missed = proved.where(run -> !matches(run, known.apply(run))).runs();
    int closed = open.where(run -> closes(run, known.apply(run))).runs().size();
    Sheet sheet =
        new Sheet(
            "Kho: the values that are missed, and the open ones",
            "Instance",
            "Model",
            "Known",
            "`auto`",
            "Its bound");
    for (Run run : Stream.concat(missed.stream(), open.runs().stream()).toList()) {
      sheet.add(stem(run), run.group(), known.apply(run), found(run), Figures.whole(run.bound()));
    }
    int values = proved.runs().size();
    int ranges = open.runs().size();
    return new Findings(
        new Line(
            "the proved values",
            Figures.share(values - missed.size(), values)
                + "; "
                + Figures.share(closed, ranges)
                + " open ones closed",
            Goal.of("all", missed.isEmpty()),
            new Goal(
                "close the open ones", Optional.of(closed == ranges).filter(all -> ranges > 0))),
        sheet);
  }

  /** A study numbers the later uses of a name. */
  private static String stem(Run run) {
    return run.name().replaceAll("^kho-| \\(\\d+\\)$", "");
  }

  private static String cell(Path file, Map<String, List<String>> table, Run run) {
    int column = table.getOrDefault("instance", List.of()).indexOf(run.group());
    List<String> row = table.getOrDefault(stem(run), List.of());
    if (column < 0 || column >= row.size() || row.get(column).isEmpty()) {
      throw new InputException(file + " has no " + run.group() + " for " + stem(run) + ". Add it.");
    }
    return row.get(column);
  }

  private static String found(Run run) {
    return run.status().isComplete() ? String.valueOf(run.bins()) : run.status().id();
  }

  private static boolean matches(Run run, String value) {
    return value.equals(INFEASIBLE) ? run.status() == Status.PARTIAL : found(run).equals(value);
  }

  private static boolean closes(Run run, String range) {
    return run.status() == Status.OPTIMAL
        || found(run).equals(range.substring(0, range.indexOf(RANGE)));
  }
}
