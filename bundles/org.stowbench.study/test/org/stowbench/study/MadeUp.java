package org.stowbench.study;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.stowbench.core.model.Objective;
import org.stowbench.core.solve.Limits;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Measures;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.ResultFolder;
import org.stowbench.study.results.Results;
import org.stowbench.study.results.Status;

/** Results that a test makes up. */
final class MadeUp {
  private MadeUp() {}

  /**
   * Each line is an instance, with a cell for each solver and in it a result for each seed, parted
   * by slashes: an objective, {@code 3p} for a partial plan, or a status.
   */
  static Results results(
      Path folder,
      Objective objective,
      List<String> solvers,
      List<Design.Reference> references,
      String... lines) {
    List<Design.Case> cases =
        IntStream.range(0, lines.length)
            .mapToObj(
                i ->
                    new Design.Case(
                        "i" + i,
                        "c" + i / 4,
                        "as given",
                        "sha256:" + i,
                        objective,
                        Map.of("Copies", 10.0 * i)))
            .toList();
    List<Design.Entrant> entrants =
        solvers.stream()
            .map(name -> new Design.Entrant(name, name, Map.of(), Limits.ofWork(1)))
            .toList();
    List<Long> seeds =
        LongStream.rangeClosed(1, lines[0].split(" ")[0].split("/").length).boxed().toList();
    Results results =
        new Results(
            new ResultFolder(folder),
            new Design("made up", "", cases, entrants, seeds, references),
            Map.of());
    Iterator<String> words =
        Stream.of(lines).flatMap(line -> Stream.of(line.split("[ /]"))).iterator();
    for (Design.Trial trial : results.trials()) {
      String word = words.next();
      if (!word.equals("pending")) {
        results.add(result(trial.key(), word));
      }
    }
    return results;
  }

  static Result result(String key, String word) {
    if (!Character.isDigit(word.charAt(0))) {
      return new Result(
          key,
          Status.valueOf(word.toUpperCase(Locale.ROOT)),
          "why",
          0,
          Optional.empty(),
          "m",
          List.of("b 1"));
    }
    boolean partial = word.endsWith("p");
    BigDecimal value = new BigDecimal(word.replace("p", ""));
    double flattering = partial ? 0.99 : 0.5;
    Measures measures =
        new Measures(
            value,
            Optional.of(partial ? value : BigDecimal.TEN),
            value.intValue(),
            flattering,
            flattering,
            partial ? 1 : 0,
            partial ? value.doubleValue() : 1000,
            1 - flattering,
            1 - flattering);
    return new Result(
        key,
        partial ? Status.PARTIAL : Status.FEASIBLE,
        "",
        1 - flattering,
        Optional.of(measures),
        "m",
        List.of("b 1"));
  }
}
