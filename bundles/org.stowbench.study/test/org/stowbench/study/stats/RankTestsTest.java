package org.stowbench.study.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Worked examples from the literature. */
class RankTestsTest {
  /** Hollander and Wolfe's times of 22 players who round first base in three ways. */
  private static final double[][] ROUNDING_TIMES = {
    {5.40, 5.50, 5.55},
    {5.85, 5.70, 5.75},
    {5.20, 5.60, 5.50},
    {5.55, 5.50, 5.40},
    {5.90, 5.85, 5.70},
    {5.45, 5.55, 5.60},
    {5.40, 5.40, 5.35},
    {5.45, 5.50, 5.35},
    {5.25, 5.15, 5.00},
    {5.85, 5.80, 5.70},
    {5.25, 5.20, 5.10},
    {5.65, 5.55, 5.45},
    {5.60, 5.35, 5.45},
    {5.05, 5.00, 4.95},
    {5.50, 5.50, 5.40},
    {5.45, 5.55, 5.50},
    {5.55, 5.55, 5.35},
    {5.45, 5.50, 5.55},
    {5.50, 5.45, 5.25},
    {5.65, 5.60, 5.40},
    {5.70, 5.65, 5.55},
    {6.30, 6.30, 6.25}
  };

  @Test
  void friedmanWithTiesOnRoundingFirstBase() {
    Friedman test = Friedman.of(Stream.of(ROUNDING_TIMES).map(Ranks::of).toList()).orElseThrow();
    assertThat(test.chiSquare()).isCloseTo(11.143, within(5e-4));
    assertThat(test.degreesOfFreedom()).isEqualTo(2);
    assertThat(test.p()).isCloseTo(0.003805, within(5e-7));
    assertThat(test.concordance()).isCloseTo(0.2532, within(5e-5));
  }

  @Test
  void friedmanFindsNothingWhereAllTie() {
    assertThat(Friedman.of(Collections.nCopies(9, new double[] {2, 2, 2})).orElseThrow().p())
        .isEqualTo(1);
  }

  @Test
  void wilcoxonOnDarwinsMaize() {
    Wilcoxon test =
        Wilcoxon.of(new double[] {49, -67, 8, 16, 6, 23, 28, 41, 14, 29, 56, 24, 75, 60, -48})
            .orElseThrow();
    assertThat(test.positive()).isEqualTo(96);
    assertThat(test.p()).isCloseTo(0.04126, within(5e-6));
    assertThat(test.effect()).isCloseTo((96 - 24) / 120.0, within(1e-12));
  }

  @Test
  void wilcoxonOnHollanderAndWolfesDepressionScores() {
    double[] before = {1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30};
    double[] after = {0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29};
    Wilcoxon test =
        Wilcoxon.of(IntStream.range(0, 9).mapToDouble(i -> before[i] - after[i]).toArray())
            .orElseThrow();
    assertThat(test.positive()).isEqualTo(40);
    assertThat(test.p()).isCloseTo(0.03906, within(5e-6));
  }

  @Test
  void wilcoxonWithOnlyTiesIsTheSignTest() {
    assertThat(Wilcoxon.of(new double[] {1, 1, 1, 1, 1, 1, 1, 1, 1, -1, 0, 0}).orElseThrow().p())
        .isCloseTo(22 / 1024.0, within(1e-12));
  }

  /**
   * 40 against 20 equal differences: the normal tail of (915 - 610 - 0.5) / sqrt(60 × 30.5² / 4).
   */
  @Test
  void largeSamplesAreCorrectedForTies() {
    double[] differences = IntStream.range(0, 60).mapToDouble(i -> i < 40 ? 1 : -1).toArray();
    assertThat(Wilcoxon.of(differences).orElseThrow().p()).isCloseTo(0.009945, within(5e-6));
  }

  @Test
  void tooFewInstancesGiveNoTest() {
    assertThat(Wilcoxon.of(new double[] {1, 2, 3, 4, 5, 0, 0})).isEmpty();
    assertThat(Friedman.of(Collections.nCopies(5, new double[] {1, 2, 3}))).isEmpty();
  }

  @Test
  void holmStepsDownAndNeverFalls() {
    assertThat(Holm.adjust(new double[] {0.01, 0.04, 0.03, 0.005}))
        .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
    assertThat(Holm.adjust(new double[] {0.9, 0.6})).containsExactly(1, 1);
  }
}
