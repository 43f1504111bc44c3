package org.stowbench.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.rule.Problem;

/** What a list of packed bins adds up to, exactly. */
public final class Tally {
  private static final MathContext WASTE_DIGITS = new MathContext(18);

  private final Problem problem;
  private final long[] placed;
  private final int[] used;
  private final BigDecimal[] filled;
  private final List<BigDecimal> volumes = new ArrayList<>();
  private final List<BigDecimal> heights = new ArrayList<>();

  private BigDecimal lengths = BigDecimal.ZERO;

  private Tally(Problem problem) {
    this.problem = problem;
    placed = new long[problem.instance().items().size()];
    used = new int[problem.instance().bins().size()];
    filled = new BigDecimal[used.length];
    Arrays.fill(filled, BigDecimal.ZERO);
  }

  /**
   * Adds up the bins.
   *
   * @throws IllegalArgumentException if one names a bin or an item that the instance lacks
   */
  public static Tally of(Problem problem, List<PackedBin> bins) {
    Tally tally = new Tally(problem);
    bins.forEach(tally::add);
    return tally;
  }

  private void add(PackedBin packed) {
    int bin = problem.binIndex(problem.bin(packed.bin()).id());
    BigDecimal volume = BigDecimal.ZERO;
    BigDecimal height = BigDecimal.ZERO;
    BigDecimal length = BigDecimal.ZERO;
    for (Placement placement : packed.placements()) {
      Item item = problem.item(placement.item());
      placed[problem.itemIndex(item.id())]++;
      volume = volume.add(item.volume());
      height = height.max(end(item, placement, Axis.Z));
      length = length.max(end(item, placement, Axis.X));
    }
    used[bin]++;
    filled[bin] = filled[bin].add(volume);
    volumes.add(volume);
    heights.add(height);
    lengths = lengths.add(length);
  }

  private static BigDecimal end(Item item, Placement placement, Axis axis) {
    return placement
        .position()
        .along(axis)
        .add(item.size().along(placement.pose().orientation().along(axis).unturned()));
  }

  /** The number of the item's copies in the bins. */
  public long placed(Item item) {
    return placed[problem.itemIndex(item.id())];
  }

  /** The number of used bins of the type. */
  public int used(Bin bin) {
    return used[problem.binIndex(bin.id())];
  }

  /** The volume of the items in each bin, in the bins' order. */
  public List<BigDecimal> volumes() {
    return Collections.unmodifiableList(volumes);
  }

  /** The height of the load in each bin, in the bins' order. */
  public List<BigDecimal> heights() {
    return Collections.unmodifiableList(heights);
  }

  /** How far the loads reach along x, summed over the bins. */
  public BigDecimal lengths() {
    return lengths;
  }

  public BigDecimal placedVolume() {
    return sum(volumes, Function.identity());
  }

  public BigDecimal cost() {
    return sum(
        problem.instance().bins(), bin -> bin.cost().multiply(BigDecimal.valueOf(used(bin))));
  }

  public BigDecimal binVolume() {
    return sum(
        problem.instance().bins(), bin -> bin.volume().multiply(BigDecimal.valueOf(used(bin))));
  }

  /** The plan's objective. Only min-waste is rounded, to 18 digits. */
  public BigDecimal objective() {
    Instance instance = problem.instance();
    return Decimals.canonical(
        switch (instance.objective()) {
          case MIN_COST -> cost();
          case MAX_VALUE ->
              sum(
                  instance.items(),
                  item -> item.worth().multiply(BigDecimal.valueOf(placed(item))));
          case MIN_HEIGHT -> heights.stream().reduce(BigDecimal.ZERO, BigDecimal::max);
          case MIN_WASTE -> waste(instance, bin -> filled[problem.binIndex(bin.id())]);
        });
  }

  /** The min-waste objective when each type of bin holds so much volume in all. */
  public static BigDecimal waste(Instance instance, Function<Bin, BigDecimal> filled) {
    BigDecimal waste =
        sum(
                instance.bins(),
                bin ->
                    bin.waste(
                        bin.volume()
                            .multiply(BigDecimal.valueOf(instance.stock(bin)))
                            .subtract(filled.apply(bin))))
            .round(WASTE_DIGITS);
    return waste.setScale(
        Math.min(waste.scale(), 2 * WASTE_DIGITS.getPrecision()), RoundingMode.HALF_EVEN);
  }

  private static <T> BigDecimal sum(List<T> parts, Function<T, BigDecimal> amount) {
    return parts.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
