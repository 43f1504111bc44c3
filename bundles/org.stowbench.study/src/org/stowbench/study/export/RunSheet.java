package org.stowbench.study.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.stowbench.core.model.Value;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Measures;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.ResultFolder;
import org.stowbench.study.results.Results;
import org.stowbench.study.results.Status;

/** A row for each run. Scripts rely on the columns' names. */
final class RunSheet {
  static final List<String> HEADERS =
      List.of(
          "instance",
          "variant",
          "solver",
          "seed",
          "status",
          "objective",
          "bound",
          "seconds",
          "class",
          "bins",
          "fill",
          "cage_ratio",
          "unplaced",
          "first_plan_seconds",
          "best_plan_seconds",
          "threads",
          "plan",
          "message");

  private static final int MEASURED_DECIMALS = 6;

  private final Results results;
  private final Map<String, List<Design.Reference>> references;

  RunSheet(Results results) {
    this.results = results;
    references =
        results.design().references().stream()
            .filter(reference -> !reference.isByClass())
            .collect(
                Collectors.groupingBy(
                    Design.Reference::name, LinkedHashMap::new, Collectors.toList()));
  }

  List<String> headers() {
    return Stream.concat(
            HEADERS.stream(), references.keySet().stream().map(name -> "reference:" + name))
        .toList();
  }

  /** The run's cells, each a text or a number. */
  List<Value> row(Design.Trial trial) {
    Result result = results.of(trial);
    Optional<Measures> measures = result.measures();
    List<Value> row =
        new ArrayList<>(
            List.of(
                Value.of(trial.subject().instance()),
                Value.of(trial.subject().variant()),
                Value.of(trial.entrant().name()),
                Value.of(trial.seed()),
                Value.of(result.status().id()),
                exact(measures.map(Measures::objective)),
                exact(measures.flatMap(Measures::bound)),
                rounded(
                    Optional.of(result.seconds())
                        .filter(seconds -> result.status() != Status.PENDING)),
                Value.of(trial.subject().group()),
                rounded(measures.map(plan -> (double) plan.bins())),
                rounded(measures.map(Measures::fill)),
                rounded(measures.map(Measures::cageRatio)),
                rounded(measures.map(plan -> (double) plan.unplaced())),
                rounded(measures.map(Measures::firstPlanSeconds)),
                rounded(measures.map(Measures::bestPlanSeconds)),
                Value.of(trial.entrant().limits().threads()),
                Value.of(measures.isPresent() ? ResultFolder.planName(trial.key()) : ""),
                Value.of(result.message())));
    for (List<Design.Reference> named : references.values()) {
      row.add(
          rounded(
              named.stream()
                  .flatMap(reference -> reference.of(trial.subject()).stream())
                  .findFirst()));
    }
    return row;
  }

  private static Value exact(Optional<BigDecimal> number) {
    return number.map(Value::of).orElse(Value.of(""));
  }

  private static Value rounded(Optional<Double> number) {
    return exact(
        number.map(
            value -> BigDecimal.valueOf(value).setScale(MEASURED_DECIMALS, RoundingMode.HALF_UP)));
  }

  void writeCsv(OutputStream out) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    try (CSVPrinter printer =
        new CSVPrinter(
            new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), format)) {
      printer.printRecord(headers());
      for (Design.Trial trial : results.trials()) {
        printer.printRecord(row(trial).stream().map(RunSheet::csvText).toList());
      }
    }
  }

  /** A spreadsheet takes text that starts like a formula for one, unless an apostrophe leads. */
  private static String csvText(Value value) {
    String text = value.text();
    return value instanceof Value.Text && !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
        ? "'" + text
        : text;
  }
}
