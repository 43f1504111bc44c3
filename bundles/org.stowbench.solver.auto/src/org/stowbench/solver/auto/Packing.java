package org.stowbench.solver.auto;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Loads for a whole problem. One {@link Loading} may stand for many alike bins. */
final class Packing {
  private static final double ROUNDING = 1e-12;

  /** The kept bins first, in their order; then the others, the fullest first. */
  final List<Loading> loadings;

  final Cargo cargo;
  private final double[] terms;

  Packing(Cargo cargo, List<Loading> loadings) {
    this.cargo = cargo;
    this.loadings =
        loadings.stream()
            .sorted(
                Comparator.comparingInt(
                        (Loading loading) ->
                            loading.hold.kept.isPresent() ? loading.hold.index : Integer.MAX_VALUE)
                    .thenComparingDouble(loading -> -loading.volume()))
            .toList();
    double volume = -sum(Loading::volume);
    double gain = -sum(loading -> loading.stowage.heft.worth() * loading.hold.priority);
    double heights = sum(Loading::height);
    double lengths = sum(Loading::length);
    double emptiest = loadings.stream().mapToDouble(Loading::volume).min().orElse(0);
    terms =
        switch (cargo.objective) {
          case MIN_COST -> new double[] {volume, cost(), binVolume(), emptiest, heights, lengths};
          case MAX_VALUE -> new double[] {gain, volume, cost(), heights, lengths};
          case MIN_HEIGHT -> new double[] {volume, heights};
          case MIN_WASTE -> new double[] {gain, volume, heights, lengths};
        };
  }

  private double sum(ToDoubleFunction<Loading> amount) {
    return loadings.stream().mapToDouble(amount).sum();
  }

  double cost() {
    return sum(loading -> loading.hold.cost);
  }

  double binVolume() {
    return sum(loading -> loading.hold.volume());
  }

  long copies() {
    return loadings.stream().mapToLong(Loading::copies).sum();
  }

  /** Whether it holds every copy that fits a bin. */
  boolean isComplete() {
    return copies() == cargo.copies();
  }

  /** Whether every kept bin is in it, which a plan needs. */
  boolean hasKeptBins() {
    return loadings.stream().filter(loading -> loading.hold.kept.isPresent()).count()
        == cargo.problem.kept().size();
  }

  /** Negative if this is the better one, by the objective and then by its preferences. */
  int compare(Packing other) {
    if (hasKeptBins() != other.hasKeptBins()) {
      return hasKeptBins() ? -1 : 1;
    }
    for (int i = 0; i < terms.length; i++) {
      if (Math.abs(terms[i] - other.terms[i]) > ROUNDING * Math.abs(terms[i])) {
        return Double.compare(terms[i], other.terms[i]);
      }
    }
    return 0;
  }

  /** The copies that it leaves out, by kind. */
  int[] left() {
    int[] left = cargo.counts();
    loadings.forEach(loading -> loading.stowage.addCopies(left, -1));
    return left;
  }

  /** The bins that it leaves unused, by hold. */
  int[] stock() {
    int[] stock = cargo.holds.stream().mapToInt(hold -> hold.stock).toArray();
    loadings.forEach(loading -> stock[loading.hold.index]--);
    return stock;
  }

  /** This packing with the loads at some places replaced by others. */
  Packing replacing(Collection<Integer> places, List<Loading> others) {
    Stream<Loading> rest =
        IntStream.range(0, loadings.size())
            .filter(place -> !places.contains(place))
            .mapToObj(loadings::get);
    return new Packing(cargo, Stream.concat(rest, others.stream()).toList());
  }
}
