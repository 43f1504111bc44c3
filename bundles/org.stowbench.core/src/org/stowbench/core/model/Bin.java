package org.stowbench.core.model;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.stowbench.core.Decimals;

/**
 * A type of carton, pallet, cage, truck or container. Make one with {@link #builder}.
 *
 * @param size the inner size
 * @param count how many there are; see {@link Instance#stock} for the default
 * @param priority the weight of its unused volume under min-waste; 1 / volume if absent
 * @param overhang how far items may stick out on each side along x and y; z is 0
 */
public record Bin(
    String id,
    Vector size,
    OptionalInt count,
    Optional<BigDecimal> maxWeight,
    BigDecimal cost,
    Optional<BigDecimal> priority,
    Vector overhang,
    Map<String, Value> attributes) {
  public static final int MAX_COUNT = 1_000_000_000;

  public Bin {
    Checks.id(id);
    for (Side side : Side.values()) {
      Checks.side(side.id(), size.along(side.unturned()));
    }
    count.ifPresent(given -> Checks.whole("count", given, 0, MAX_COUNT));
    maxWeight = maxWeight.map(given -> Checks.amount("maxWeight", given));
    cost = Checks.amount("cost", cost);
    priority = priority.map(given -> Checks.amount("priority", given));
    overhang =
        new Vector(
            Checks.distance("overhang", overhang.x()),
            Checks.distance("overhang", overhang.y()),
            BigDecimal.ZERO);
    attributes = Checks.ordered(attributes);
  }

  public static Builder builder(String id, Vector size) {
    return new Builder(id, size);
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  public BigDecimal volume() {
    return size.volume();
  }

  /** The size of the space that items may take up: the inner size and the overhang. */
  public Vector room() {
    return size.plus(overhang).plus(overhang);
  }

  /** What leaving this much of the bin's volume unused adds to the min-waste objective. */
  public BigDecimal waste(BigDecimal unusedVolume) {
    return priority
        .map(unusedVolume::multiply)
        .orElseGet(() -> Decimals.ratio(unusedVolume, volume()));
  }

  /** Collects a bin's fields; those not set keep their defaults. */
  public static final class Builder {
    private String id;
    private Vector size;
    private OptionalInt count = OptionalInt.empty();
    private Optional<BigDecimal> maxWeight = Optional.empty();
    private BigDecimal cost = BigDecimal.ONE;
    private Optional<BigDecimal> priority = Optional.empty();
    private Vector overhang = Vector.ZERO;
    private final Map<String, Value> attributes = new LinkedHashMap<>();

    private Builder(String id, Vector size) {
      this.id = id;
      this.size = size;
    }

    private Builder(Bin bin) {
      this(bin.id, bin.size);
      count = bin.count;
      maxWeight = bin.maxWeight;
      cost = bin.cost;
      priority = bin.priority;
      overhang = bin.overhang;
      attributes.putAll(bin.attributes);
    }

    public Builder id(String id) {
      this.id = id;
      return this;
    }

    public Builder size(Vector size) {
      this.size = size;
      return this;
    }

    public Builder count(int count) {
      this.count = OptionalInt.of(count);
      return this;
    }

    public Builder maxWeight(BigDecimal maxWeight) {
      this.maxWeight = Optional.of(maxWeight);
      return this;
    }

    public Builder cost(BigDecimal cost) {
      this.cost = cost;
      return this;
    }

    public Builder priority(BigDecimal priority) {
      this.priority = Optional.of(priority);
      return this;
    }

    public Builder overhang(BigDecimal x, BigDecimal y) {
      overhang = new Vector(x, y, BigDecimal.ZERO);
      return this;
    }

    public Builder attribute(String name, Value value) {
      attributes.put(name, value);
      return this;
    }

    public Bin build() {
      return new Bin(id, size, count, maxWeight, cost, priority, overhang, attributes);
    }
  }
}
