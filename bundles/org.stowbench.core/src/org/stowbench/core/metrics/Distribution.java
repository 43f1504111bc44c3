package org.stowbench.core.metrics;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Numbers that each stand for some copies. It is never empty. */
public final class Distribution {
  private final List<Sample> ascending;
  private final long copies;
  private final double mean;

  record Sample(double value, long copies) {}

  /**
   * The copies whose value is from {@code low} up to {@code high}, which only the last includes.
   */
  public record Bar(double low, double high, long copies) {}

  Distribution(List<Sample> samples) {
    ascending = samples.stream().sorted(Comparator.comparingDouble(Sample::value)).toList();
    copies = samples.stream().mapToLong(Sample::copies).sum();
    // Summing from the least value keeps the mean of equal values exact, and their variance 0.
    double least = min();
    mean = least + average(value -> value - least);
  }

  public long copies() {
    return copies;
  }

  public double min() {
    return ascending.get(0).value();
  }

  public double max() {
    return ascending.get(ascending.size() - 1).value();
  }

  public double mean() {
    return mean;
  }

  /** The variance of the population, not the estimate from a sample. */
  public double variance() {
    return average(value -> (value - mean) * (value - mean));
  }

  /** Bars of equal width from the least value to the greatest; one bar if all values are equal. */
  public List<Bar> histogram(int bars) {
    if (bars < 1) {
      throw new IllegalArgumentException(
          "A histogram needs a bar, but " + bars + " were asked for");
    }
    double range = max() - min();
    if (range == 0) {
      return List.of(new Bar(min(), max(), copies));
    }
    long[] counts = new long[bars];
    for (Sample sample : ascending) {
      counts[Math.min(bars - 1, (int) ((sample.value() - min()) * bars / range))] +=
          sample.copies();
    }
    return IntStream.range(0, bars)
        .mapToObj(
            bar ->
                new Bar(min() + range * bar / bars, min() + range * (bar + 1) / bars, counts[bar]))
        .toList();
  }

  private double average(DoubleUnaryOperator term) {
    return ascending.stream()
            .mapToDouble(sample -> term.applyAsDouble(sample.value()) * sample.copies())
            .sum()
        / copies;
  }
}
