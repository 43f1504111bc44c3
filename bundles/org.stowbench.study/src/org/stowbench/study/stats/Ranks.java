package org.stowbench.study.stats;

import java.util.Comparator;
import java.util.List;
import org.hipparchus.stat.ranking.NaNStrategy;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.stat.ranking.TiesStrategy;

/** Ranks from 1, where equal values share the mean of their places. */
public final class Ranks {
  private Ranks() {}

  public static double[] of(double[] values) {
    return values.length == 0
        ? values
        : new NaturalRanking(NaNStrategy.FAILED, TiesStrategy.AVERAGE).rank(values);
  }

  /** The ranks of things that have an order but no number. */
  public static <T> double[] of(List<T> things, Comparator<T> order) {
    return of(
        things.stream()
            .mapToDouble(
                thing -> things.stream().filter(other -> order.compare(other, thing) < 0).count())
            .toArray());
  }
}
