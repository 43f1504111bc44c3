package org.stowbench.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.study.analysis.Table.Entry;
import org.stowbench.study.analysis.Table.Mark;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Measure;
import org.stowbench.study.results.Measures;
import org.stowbench.study.results.Result;

/** Means by class: of the values, and of their gaps to the bound and to the references. */
final class ClassTables {
  private static final String FAIRNESS =
      " A mean is over the instances that all columns solved completely; runs that did not are counted in brackets.";
  private static final String ALL = "All";

  private final Comparison comparison;
  private final int width;

  private record Group(String name, List<Row> rows, boolean isAll) {}

  ClassTables(Comparison comparison) {
    this.comparison = comparison;
    width = comparison.columns().size();
  }

  static String heading(Comparison comparison, Design.Reference reference) {
    return comparison.focus().comparesVariants() && !reference.variant().isEmpty()
        ? reference.name() + ", " + reference.variant()
        : reference.name();
  }

  private List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    comparison.classes().forEach((name, rows) -> groups.add(new Group(name, rows, false)));
    if (groups.size() > 1) {
      groups.add(new Group(ALL, comparison.finished(), true));
    }
    return groups;
  }

  private List<String> headers(String... labels) {
    return new ArrayList<>(
        Stream.concat(Stream.of(labels), comparison.columns().stream()).toList());
  }

  Table means() {
    List<String> headers = headers("Class", "Instances");
    comparison.references().forEach(reference -> headers.add(heading(comparison, reference)));
    List<List<Entry>> rows = new ArrayList<>();
    for (Group group : groups()) {
      Sample sample = Sample.of(group.rows());
      List<Entry> entries = new ArrayList<>(List.of(Entry.of(group.name()), sample.size()));
      if (comparison.measure() == Measure.OBJECTIVE
          && group.rows().stream().map(row -> row.subject().objective()).distinct().count() > 1) {
        entries.addAll(
            Collections.nCopies(
                headers.size() - entries.size(), Entry.of("mixed objectives").marked(Mark.ASIDE)));
      } else {
        List<Optional<Double>> means =
            perColumn(column -> sample.mean(column, (row, cell) -> cell.value()));
        List<Optional<Double>> others =
            comparison.references().stream().map(reference -> mean(reference, sample)).toList();
        int decimals =
            Numbers.decimals(
                Stream.concat(means.stream(), others.stream())
                    .flatMap(Optional::stream)
                    .mapToDouble(mean -> mean));
        entries.addAll(entries(sample, means, group.rows().get(0).prefersMore(), decimals));
        others.forEach(
            mean ->
                entries.add(
                    mean.map(value -> Entry.of(value, decimals).marked(Mark.ASIDE))
                        .orElse(Entry.NONE)));
      }
      rows.add(entries);
    }
    return new Table(
        "Means by class", comparison.legend() + FAIRNESS + comparison.caveat(), headers, 1, rows);
  }

  /** The reference's mean over the very instances of the sample, if it covers them all. */
  private static Optional<Double> mean(Design.Reference reference, Sample sample) {
    List<Row> rows = sample.common().isEmpty() ? sample.all() : sample.common();
    double[] values =
        rows.stream()
            .flatMap(
                row ->
                    Stream.ofNullable(
                        reference
                            .values()
                            .get(
                                reference.isByClass()
                                    ? row.subject().group()
                                    : row.subject().instance())))
            .mapToDouble(value -> value)
            .toArray();
    boolean covers = values.length == (reference.isByClass() ? sample.all() : rows).size();
    return covers ? Arrays.stream(values).average().stream().boxed().findFirst() : Optional.empty();
  }

  Table gapToBound() {
    String title = "Gap to the bound";
    if (comparison.measure() != Measure.OBJECTIVE) {
      return Table.statement(title, "Only the objective has a bound.");
    }
    Map<String, Double> bounds = bestBounds();
    List<List<Entry>> rows = new ArrayList<>();
    for (Group group : groups()) {
      Sample sample = Sample.of(group.rows());
      List<Entry> entries = new ArrayList<>(List.of(Entry.of(group.name()), sample.size()));
      ToDoubleBiFunction<Row, Cell> gap =
          (row, cell) ->
              Math.abs(
                  row.gap(
                      cell.value(),
                      bounds.getOrDefault(cell.trials().get(0).subject().fingerprint(), 0.0)));
      entries.addAll(entries(sample, perColumn(column -> sample.mean(column, gap)), false, 2));
      rows.add(entries);
    }
    return new Table(
        title,
        "The mean distance from the tightest bound that any run proved, in % of that bound."
            + FAIRNESS
            + comparison.caveat(),
        headers("Class", "Instances"),
        1,
        rows);
  }

  /** A partial plan's bound is one for its own part of the items, so it is not used. */
  private Map<String, Double> bestBounds() {
    Map<String, Double> bounds = new HashMap<>();
    for (Design.Trial trial : comparison.results().trials()) {
      Result result = comparison.results().of(trial);
      boolean upper = Measure.OBJECTIVE.prefersMore(trial.subject().objective());
      result
          .measures()
          .filter(measures -> result.status().isComplete())
          .flatMap(Measures::bound)
          .ifPresent(
              bound ->
                  bounds.merge(
                      trial.subject().fingerprint(),
                      bound.doubleValue(),
                      (one, other) -> upper ? Math.min(one, other) : Math.max(one, other)));
    }
    return bounds;
  }

  Table gapToReference() {
    String title = "Gap to the reference";
    if (comparison.references().isEmpty()) {
      return Table.statement(title, "The study has no reference values for this measure.");
    }
    List<List<Entry>> rows = new ArrayList<>();
    for (Design.Reference reference : comparison.references()) {
      for (Group group : groups()) {
        List<Row> covered =
            group.rows().stream()
                .filter(
                    row ->
                        reference
                            .values()
                            .containsKey(
                                reference.isByClass()
                                    ? row.subject().group()
                                    : row.subject().instance()))
                .toList();
        if (!covered.isEmpty()) {
          Sample sample = Sample.of(covered);
          List<Entry> entries =
              new ArrayList<>(
                  List.of(
                      Entry.of(heading(comparison, reference)),
                      Entry.of(group.name()),
                      sample.size()));
          entries.addAll(
              entries(sample, perColumn(column -> gap(reference, sample, column)), false, 2));
          rows.add(entries);
        }
      }
    }
    return new Table(
        title,
        "The mean shortfall in % of the reference value; a negative one beats it."
            + FAIRNESS
            + comparison.caveat(),
        headers("Reference", "Class", "Instances"),
        2,
        rows);
  }

  private Optional<Double> gap(Design.Reference reference, Sample sample, int column) {
    if (!reference.holdsFor(comparison.variant(column))) {
      return Optional.empty();
    }
    if (reference.isByClass()) {
      return mean(reference, sample)
          .flatMap(
              target ->
                  sample
                      .mean(column, (row, cell) -> cell.value())
                      .map(mean -> sample.all().get(0).gap(mean, target)));
    }
    return sample.mean(
        column,
        (row, cell) ->
            row.gap(cell.value(), reference.values().getOrDefault(row.subject().instance(), 0.0)));
  }

  private List<Optional<Double>> perColumn(IntFunction<Optional<Double>> value) {
    return IntStream.range(0, width).mapToObj(value).toList();
  }

  /** Only the columns that left the fewest instances unsolved can be marked as the best. */
  private List<Entry> entries(
      Sample sample, List<Optional<Double>> means, boolean prefersMore, int decimals) {
    long[] flawed = IntStream.range(0, width).mapToLong(sample::flawed).toArray();
    long fewest = Arrays.stream(flawed).min().orElse(0);
    DoubleSummaryStatistics eligible =
        IntStream.range(0, width)
            .filter(column -> flawed[column] == fewest)
            .mapToObj(means::get)
            .flatMap(Optional::stream)
            .mapToDouble(mean -> mean)
            .summaryStatistics();
    double best = prefersMore ? eligible.getMax() : eligible.getMin();
    boolean contested = means.stream().filter(Optional::isPresent).count() > 1;
    List<Entry> entries = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      Optional<Double> mean = means.get(column);
      boolean isBest =
          contested
              && flawed[column] == fewest
              && mean.filter(value -> Cell.compare(value, best) == 0).isPresent();
      entries.add(
          mean.map(value -> Entry.of(value, decimals))
              .orElse(Entry.NONE)
              .marked(isBest ? Mark.BEST : flawed[column] > 0 ? Mark.FLAWED : Mark.PLAIN)
              .remarked(flawed[column] > 0 ? sample.flaws(column) : ""));
    }
    return entries;
  }
}
