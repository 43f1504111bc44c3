package org.stowbench.core.solve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Function;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.rule.Lattice;

/** Bounds for the objectives that choose among items: fractional knapsacks on volume and weight. */
final class KnapsackBounds {
  private static final MathContext UP = new MathContext(30, RoundingMode.CEILING);

  private final Instance instance;
  private final Map<Item, Long> copies = new IdentityHashMap<>();
  private final Map<String, BigDecimal> capacities = new HashMap<>();

  private KnapsackBounds(Lattice lattice) {
    instance = lattice.problem().instance();
    for (int index = 0; index < instance.bins().size(); index++) {
      Bin bin = instance.bins().get(index);
      Relaxation relaxation = Relaxation.ofBin(lattice, index);
      BigDecimal fitting = BigDecimal.ZERO;
      for (Relaxation.Piece piece : relaxation.pieces()) {
        Item item = piece.item();
        double perBin = Math.min(relaxation.mostCopies(piece), mostByWeight(bin, item));
        long most = (long) Math.min(item.quantity(), perBin * instance.stock(bin));
        copies.merge(item, most, (one, other) -> Math.min(item.quantity(), one + other));
        fitting = fitting.add(item.volume().multiply(BigDecimal.valueOf(most)));
      }
      capacities.put(
          bin.id(),
          fitting.min(relaxation.capacity().multiply(BigDecimal.valueOf(instance.stock(bin)))));
    }
  }

  private static double mostByWeight(Bin bin, Item item) {
    return bin.maxWeight()
        .filter(most -> item.weight().signum() > 0)
        .map(most -> most.divide(item.weight(), 0, RoundingMode.FLOOR).doubleValue())
        .orElse(Double.MAX_VALUE);
  }

  static BigDecimal value(Lattice lattice) {
    return new KnapsackBounds(lattice).most(Item::worth);
  }

  /** The bins in which waste counts most are filled first. */
  static BigDecimal waste(Lattice lattice) {
    KnapsackBounds bounds = new KnapsackBounds(lattice);
    BigDecimal volume = bounds.most(Item::volume);
    Map<String, BigDecimal> filled = new HashMap<>();
    for (Bin bin :
        bounds.instance.bins().stream()
            .sorted(Comparator.comparing((Bin bin) -> bin.waste(BigDecimal.ONE)).reversed())
            .toList()) {
      BigDecimal taken = volume.min(bounds.capacity(bin));
      filled.put(bin.id(), taken);
      volume = volume.subtract(taken);
    }
    return Tally.waste(bounds.instance, bin -> filled.getOrDefault(bin.id(), BigDecimal.ZERO));
  }

  private BigDecimal capacity(Bin bin) {
    return capacities.getOrDefault(bin.id(), BigDecimal.ZERO);
  }

  private BigDecimal most(Function<Item, BigDecimal> gain) {
    BigDecimal most =
        fractional(
            gain,
            Item::volume,
            instance.bins().stream().map(this::capacity).reduce(BigDecimal.ZERO, BigDecimal::add));
    if (instance.bins().stream().allMatch(bin -> bin.maxWeight().isPresent())) {
      BigDecimal payload =
          instance.bins().stream()
              .map(
                  bin ->
                      bin.maxWeight()
                          .orElseThrow()
                          .multiply(BigDecimal.valueOf(instance.stock(bin))))
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      most = most.min(fractional(gain, Item::weight, payload));
    }
    // Any load's gain is a multiple of what divides every item's.
    int decimals =
        copies.keySet().stream().mapToInt(item -> gain.apply(item).scale()).max().orElse(0);
    BigDecimal unit =
        new BigDecimal(
            copies.keySet().stream()
                .map(item -> gain.apply(item).setScale(decimals).unscaledValue())
                .reduce(BigInteger.ZERO, BigInteger::gcd),
            decimals);
    return unit.signum() == 0
        ? BigDecimal.ZERO
        : most.divide(unit, 0, RoundingMode.FLOOR).multiply(unit);
  }

  private BigDecimal fractional(
      Function<Item, BigDecimal> gain, Function<Item, BigDecimal> size, BigDecimal capacity) {
    Comparator<Item> bestRateFirst =
        (one, other) ->
            gain.apply(other)
                .multiply(size.apply(one))
                .compareTo(gain.apply(one).multiply(size.apply(other)));
    BigDecimal total = BigDecimal.ZERO;
    BigDecimal left = capacity;
    for (Item item :
        copies.keySet().stream()
            .filter(one -> gain.apply(one).signum() > 0)
            .sorted(bestRateFirst)
            .toList()) {
      BigDecimal count = BigDecimal.valueOf(copies.getOrDefault(item, 0L));
      BigDecimal needed = size.apply(item).multiply(count);
      if (needed.compareTo(left) > 0) {
        return total.add(gain.apply(item).multiply(left).divide(size.apply(item), UP));
      }
      total = total.add(gain.apply(item).multiply(count));
      left = left.subtract(needed);
    }
    return total;
  }
}
