package org.stowbench.solver.bkph;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The six first orders of the boxes: in clusters of one attribute, and by another within each. */
record Ordering(Attribute clustered, Attribute sorted) {
  static final List<Ordering> ALL =
      Stream.of(Attribute.values())
          .flatMap(
              first ->
                  Stream.of(Attribute.values())
                      .filter(second -> second != first)
                      .map(second -> new Ordering(first, second)))
          .toList();

  enum Attribute {
    AREA,
    SPECIFIC_WEIGHT,
    PROFIT;

    double of(Cargo.Piece piece) {
      return switch (this) {
        case AREA -> piece.area();
        case SPECIFIC_WEIGHT -> piece.specificWeight();
        case PROFIT -> piece.profit();
      };
    }
  }

  /**
   * The boxes from the greatest down, with clusters that each span this percentage of the range.
   */
  int[] of(Cargo cargo, int percent) {
    DoubleSummaryStatistics range = range(cargo);
    double span = (range.getMax() - range.getMin()) * percent / 100;
    ToDoubleFunction<Integer> cluster =
        box ->
            span == 0
                ? 1
                : Math.max(1, Math.ceil((clustered.of(cargo.piece(box)) - range.getMin()) / span));
    return IntStream.range(0, cargo.size())
        .boxed()
        .sorted(
            Comparator.comparingDouble(cluster)
                .thenComparingDouble(box -> sorted.of(cargo.piece(box)))
                .reversed())
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Areas range from 0 to the knapsack's floor; the others between the boxes' extremes. */
  private DoubleSummaryStatistics range(Cargo cargo) {
    if (clustered == Attribute.AREA) {
      DoubleStream floors =
          cargo.instance().bins().stream()
              .mapToDouble(bin -> bin.size().x().multiply(bin.size().y()).doubleValue());
      return DoubleStream.concat(DoubleStream.of(0), floors).summaryStatistics();
    }
    return IntStream.range(0, cargo.size())
        .mapToDouble(box -> clustered.of(cargo.piece(box)))
        .summaryStatistics();
  }
}
