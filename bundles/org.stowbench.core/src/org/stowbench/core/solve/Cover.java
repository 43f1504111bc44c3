package org.stowbench.core.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;

/** The cheapest choice of bins in stock that has enough volume, enough payload and enough bins. */
final class Cover {
  private static final int MOST_NODES = 20_000;
  private static final MathContext DOWN = new MathContext(18, RoundingMode.FLOOR);

  private final List<Offer> offers = new ArrayList<>();
  private final List<BigDecimal> needs;
  private @Nullable BigDecimal best;
  private int nodes;

  /** A type of bin, with what one of it gives towards each need. */
  private record Offer(BigDecimal cost, int stock, List<BigDecimal> gives) {}

  Cover(
      Instance instance,
      Function<Bin, BigDecimal> capacity,
      BigDecimal volume,
      BigDecimal weight,
      long bins) {
    needs = List.of(volume, weight, BigDecimal.valueOf(bins));
    for (Bin bin : instance.bins()) {
      BigDecimal room = capacity.apply(bin);
      if (room.signum() > 0 && instance.stock(bin) > 0) {
        offers.add(
            new Offer(
                bin.cost(),
                instance.stock(bin),
                List.of(room, bin.maxWeight().orElse(weight), BigDecimal.ONE)));
      }
    }
    offers.sort(Comparator.comparing(offer -> Decimals.ratio(offer.cost(), offer.gives().get(0))));
  }

  /** The least cost, or a bound on it if the search is too long. With too little stock, 0. */
  BigDecimal leastCost() {
    search(0, needs, BigDecimal.ZERO);
    BigDecimal found = best;
    if (nodes > MOST_NODES) {
      int decimals = offers.stream().mapToInt(offer -> offer.cost().scale()).max().orElse(0);
      return fractional(0, needs).setScale(decimals, RoundingMode.CEILING);
    }
    return found == null ? BigDecimal.ZERO : found;
  }

  private void search(int next, List<BigDecimal> lacking, BigDecimal cost) {
    BigDecimal known = best;
    if (++nodes > MOST_NODES
        || known != null && cost.add(fractional(next, lacking)).compareTo(known) >= 0) {
      return;
    }
    if (lacking.stream().allMatch(need -> need.signum() <= 0)) {
      best = cost;
    } else if (next < offers.size()) {
      Offer offer = offers.get(next);
      long most = mostUseful(offer, lacking);
      long least = next == offers.size() - 1 ? most : 0;
      for (long count = most; count >= least && nodes <= MOST_NODES; count--) {
        BigDecimal taken = BigDecimal.valueOf(count);
        search(
            next + 1,
            IntStream.range(0, needs.size())
                .mapToObj(
                    need -> lacking.get(need).subtract(offer.gives().get(need).multiply(taken)))
                .toList(),
            cost.add(offer.cost().multiply(taken)));
      }
    }
  }

  private static long mostUseful(Offer offer, List<BigDecimal> lacking) {
    BigDecimal most = BigDecimal.ZERO;
    for (int need = 0; need < lacking.size(); need++) {
      if (offer.gives().get(need).signum() > 0) {
        most = most.max(lacking.get(need).divide(offer.gives().get(need), 0, RoundingMode.CEILING));
      }
    }
    return most.min(BigDecimal.valueOf(offer.stock())).longValueExact();
  }

  /** What the dearest need would cost at the best rate of the offers from {@code next} on. */
  private BigDecimal fractional(int next, List<BigDecimal> lacking) {
    BigDecimal dearest = BigDecimal.ZERO;
    for (int index = 0; index < lacking.size(); index++) {
      int need = index;
      dearest =
          dearest.max(
              offers.subList(next, offers.size()).stream()
                  .filter(offer -> offer.gives().get(need).signum() > 0)
                  .map(
                      offer ->
                          offer
                              .cost()
                              .multiply(lacking.get(need))
                              .divide(offer.gives().get(need), DOWN))
                  .reduce(BigDecimal::min)
                  .orElse(BigDecimal.ZERO));
    }
    return dearest;
  }
}
