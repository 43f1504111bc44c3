package org.stowbench.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stowbench.core.model.Objective;
import org.stowbench.study.analysis.Analysis;
import org.stowbench.study.analysis.Comparison;
import org.stowbench.study.analysis.Focus;
import org.stowbench.study.analysis.Table;
import org.stowbench.study.charts.Diagram;
import org.stowbench.study.charts.Svg;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Measure;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.ResultFolder;
import org.stowbench.study.results.Results;
import org.stowbench.study.results.Step;

class AnalysisTest {
  private static final List<String> TWO = List.of("a", "b");

  @TempDir Path folder;

  private Comparison compare(
      Measure measure,
      Objective objective,
      List<String> solvers,
      List<Design.Reference> references,
      String... lines) {
    Results results = MadeUp.results(folder, objective, solvers, references, lines);
    return Comparison.of(results, Focus.all(results.design()).get(0), measure);
  }

  private Comparison compare(List<String> solvers, String... lines) {
    return compare(Measure.OBJECTIVE, Objective.MIN_COST, solvers, List.of(), lines);
  }

  private static List<String> lines(Analysis analysis, Comparison comparison) {
    return analysis.of(comparison).rows().stream()
        .map(
            row ->
                row.stream()
                    .map(entry -> entry.text() + (entry.mark() == Table.Mark.BEST ? "*" : ""))
                    .collect(Collectors.joining("|")))
        .toList();
  }

  @Test
  void seedsAreAveragedAndTheBestIsMarkedInTheObjectivesDirection() {
    assertThat(lines(Analysis.INSTANCES, compare(TWO, "10/11 12/12", "10/12 11/11")))
        .containsExactly("i0|c0|10.50*|12.00", "i1|c0|11*|11*");
    assertThat(
            lines(
                Analysis.MEANS,
                compare(Measure.OBJECTIVE, Objective.MAX_VALUE, TWO, List.of(), "4 6", "6 8")))
        .containsExactly("c0|2|5|7*");
  }

  @ParameterizedTest
  @EnumSource(Measure.class)
  void aPartialPlanNeverLooksBetterThanACompleteOne(Measure measure) {
    Comparison comparison =
        compare(
            measure,
            Objective.MIN_COST,
            TWO,
            List.of(),
            Collections.nCopies(8, "1p/20 30/30").toArray(String[]::new));
    for (Analysis analysis : List.of(Analysis.INSTANCES, Analysis.MEANS)) {
      assertThat(analysis.of(comparison).rows())
          .allSatisfy(
              row -> {
                assertThat(row.get(2).mark()).isEqualTo(Table.Mark.FLAWED);
                assertThat(row.get(2).text()).contains("partial");
              });
    }
    assertThat(lines(Analysis.RANKS, comparison)).containsExactly("b|1.00*|8|8", "a|2.00|0|0");
    assertThat(lines(Analysis.PAIRS, comparison))
        .containsExactly("a|b|b is better*|0 / 0 / 8|0.0078|0.0078|-1.00");
    XYDataset profile =
        Diagram.Kind.PROFILE.of(comparison, "").chart().orElseThrow().getXYPlot().getDataset();
    assertThat(profile.getYValue(0, profile.getItemCount(0) - 1)).isZero();
    assertThat(profile.getYValue(1, 0)).isEqualTo(100);
  }

  @Test
  void ofTwoPartialPlansTheOneThatPlacesMoreIsBetterAndEitherBeatsNone() {
    assertThat(
            compare(List.of("a", "b", "c", "d", "e"), "failed 2p 5p 99 declined")
                .rows()
                .get(0)
                .ranks())
        .containsExactly(4.5, 3, 2, 1, 4.5);
  }

  @Test
  void meansAreOverCommonInstancesAndSayWhatIsMissing() {
    Comparison comparison =
        compare(
            List.of("a", "b", "c"),
            "10 12 declined",
            "failed 90 declined",
            "2p 50 declined",
            "pending 1 1");
    assertThat(lines(Analysis.MEANS, comparison))
        .containsExactly("c0|1 of 3|10 (1 partial, 1 failed)|12*|3 declined");
    assertThat(Analysis.MEANS.of(comparison).note())
        .endsWith("Left out until all their runs are done: 1 instance.");
  }

  @Test
  void gapsAreToTheBoundOfCompletePlansAndToTheReferences() {
    List<Design.Reference> references =
        List.of(
            new Design.Reference("known", Measure.OBJECTIVE, "", false, Map.of("i0", 12.0)),
            new Design.Reference("paper", Measure.OBJECTIVE, "", true, Map.of("c0", 10.0)));
    Comparison comparison =
        compare(
            Measure.OBJECTIVE,
            Objective.MIN_COST,
            List.of("a", "b", "c"),
            references,
            "12 15 50p",
            "10 11 50p");
    assertThat(lines(Analysis.BOUND, comparison)).containsExactly("c0|2|10.00*|30.00|2 partial");
    assertThat(lines(Analysis.REFERENCE, comparison))
        .containsExactly("known|c0|1|0.00*|25.00|1 partial", "paper|c0|2|10.00*|30.00|2 partial");
    assertThat(lines(Analysis.MEANS, comparison)).containsExactly("c0|2|11*|13|2 partial||10");
  }

  @Test
  void tooFewInstancesGetAStatementHoweverManySeedsTheyHave() {
    Comparison comparison =
        compare(
            List.of("a", "b", "c"), "1/1/1 2/2/2 3/3/3", "1/1/1 2/2/2 3/3/3", "1/1/1 2/2/2 3/3/3");
    assertThat(Analysis.PAIRS.of(comparison).rows()).isEmpty();
    assertThat(Analysis.PAIRS.of(comparison).note()).startsWith("Too few instances");
    assertThat(Analysis.RANKS.of(comparison).note())
        .contains("Too few instances")
        .doesNotContain("p =");
  }

  @Test
  void pairsAreCorrectedAsAFamily() {
    Comparison comparison =
        compare(List.of("a", "b", "c"), Collections.nCopies(6, "10 11 10").toArray(String[]::new));
    assertThat(lines(Analysis.PAIRS, comparison))
        .startsWith(
            "a|b|may be chance|6 / 0 / 0|0.0313|0.0938|1.00",
            "a|c|equal on every instance|0 / 6 / 0|||");
    assertThat(lines(Analysis.WINS, comparison)).startsWith("a||6 / 0 / 0*|0 / 6 / 0");
    assertThat(Analysis.RANKS.of(comparison).note()).contains("chi-square 12.00", "p = 0.0025");
  }

  @Test
  void variantsAreComparedByBinsIfTheirObjectivesDiffer() throws IOException {
    Workshop workshop = new Workshop(folder);
    workshop.instance("a", 2);
    Results results =
        workshop
            .experiment(
                "'instances': [{'files': '*.json'}], 'variants': [{}, {'objective': 'max-value'}], 'solvers': [{'solver': 'antic'}], 'work': 1")
            .results(new ResultFolder(folder));
    assertThat(Focus.all(results.design())).containsExactly(new Focus(true, "antic"));
    Comparison comparison = Comparison.of(results, new Focus(true, "antic"), Measure.OBJECTIVE);
    assertThat(comparison.columns()).containsExactly("as given", "max-value");
    assertThat(comparison.measure()).isEqualTo(Measure.BINS);
  }

  @Test
  void valueOverTimeCountsOnlyCompletePlans() throws IOException {
    Comparison comparison = compare(TWO, "10 20");
    Results results = comparison.results();
    for (Design.Trial trial : results.trials()) {
      Result result = results.of(trial);
      results
          .folder()
          .record(
              trial.job(),
              result,
              Map.of(),
              List.of(
                  new Step(0.001, BigDecimal.ONE, 5),
                  new Step(0.05, result.measures().orElseThrow().objective(), 0)));
    }
    XYDataset lines =
        Diagram.Kind.PROGRESS.of(comparison, "").chart().orElseThrow().getXYPlot().getDataset();
    int last = lines.getItemCount(0) - 1;
    assertThat(List.of(lines.getYValue(0, 0), lines.getYValue(0, last), lines.getYValue(1, last)))
        .containsExactly(0.0, 100.0, 50.0);
  }

  @Test
  void anyMixOfOutcomesCanBeTabledAndDrawn() {
    Random random = new Random(8);
    List<String> words = List.of("0", "10", "10", "12", "3p", "failed", "pending");
    for (int round = 0; round < 60; round++) {
      int solvers = 1 + random.nextInt(3);
      int kinds = 1 + random.nextInt(words.size());
      String[] lines =
          Stream.generate(
                  () ->
                      Stream.generate(() -> words.get(random.nextInt(kinds)))
                          .limit(solvers)
                          .collect(Collectors.joining(" ")))
              .limit(1 + random.nextInt(9))
              .toArray(String[]::new);
      Comparison comparison = compare(List.of("a", "b", "c").subList(0, solvers), lines);
      for (Analysis analysis : Analysis.values()) {
        Table table = analysis.of(comparison);
        assertThat(table.rows()).allSatisfy(row -> assertThat(row).hasSameSizeAs(table.headers()));
      }
      Diagram.all(comparison)
          .forEach(
              diagram ->
                  assertThat(diagram.chart().map(Svg::text).orElse(diagram.note()))
                      .isNotBlank()
                      .doesNotContain("NaN"));
    }
  }
}
