package org.stowbench.study.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction for a family of tests. */
public final class Holm {
  private Holm() {}

  /** The adjusted p-values, in the order of the given ones. */
  public static double[] adjust(double[] p) {
    List<Integer> rising =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparingDouble(i -> p[i])).toList();
    double[] adjusted = new double[p.length];
    double highest = 0;
    for (int place = 0; place < p.length; place++) {
      int test = rising.get(place);
      highest = Math.max(highest, Math.min(1, (p.length - place) * p[test]));
      adjusted[test] = highest;
    }
    return adjusted;
  }
}
