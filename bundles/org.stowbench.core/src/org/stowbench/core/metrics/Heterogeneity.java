package org.stowbench.core.metrics;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Item;

/**
 * How much an instance's items differ in size. Sizes that are turns of each other count as one.
 *
 * @param sizes the number of different sizes
 * @param effectiveSizes how many equally common sizes would make it as likely that two copies match
 *     (the inverse Simpson index); near 1 where one size dominates
 */
public record Heterogeneity(long copies, int sizes, double effectiveSizes) {
  /** Parts the classic sets as the literature does: BR1 to BR7 are weak, BR8 to BR15 strong. */
  private static final int WEAK_COPIES_PER_SIZE = 5;

  /** The classes of the packing literature. */
  public enum Kind {
    HOMOGENEOUS,
    WEAKLY_HETEROGENEOUS,
    STRONGLY_HETEROGENEOUS;

    /** For reading, such as {@code weakly heterogeneous}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  static Heterogeneity of(List<Item> items) {
    Map<List<BigDecimal>, Long> copiesBySize = new LinkedHashMap<>();
    for (Item item : items) {
      List<BigDecimal> sides = Axis.ALL.stream().map(item.size()::along).sorted().toList();
      copiesBySize.merge(sides, (long) item.quantity(), Long::sum);
    }
    long copies = items.stream().mapToLong(Item::quantity).sum();
    double squares =
        copiesBySize.values().stream().mapToDouble(count -> (double) count * count).sum();
    return new Heterogeneity(
        copies, copiesBySize.size(), copies == 0 ? 0 : (double) copies * copies / squares);
  }

  public double copiesPerSize() {
    return sizes == 0 ? 0 : (double) copies / sizes;
  }

  public Kind kind() {
    if (sizes <= 1) {
      return Kind.HOMOGENEOUS;
    }
    return copiesPerSize() >= WEAK_COPIES_PER_SIZE
        ? Kind.WEAKLY_HETEROGENEOUS
        : Kind.STRONGLY_HETEROGENEOUS;
  }
}
