package org.stowbench.core.model;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;

/**
 * A type of box, with the number of its copies. Make one with {@link #builder}.
 *
 * @param value per copy; see {@link #worth}
 * @param centreOfMass from the item's own corner; its middle if absent
 * @param maxLoad the weight that it bears on top; unlimited if absent
 * @param stop the delivery stop; 1 is unloaded first
 */
public record Item(
    String id,
    Vector size,
    int quantity,
    BigDecimal weight,
    Optional<BigDecimal> value,
    Rotation rotation,
    Optional<Vector> centreOfMass,
    Optional<BigDecimal> maxLoad,
    Optional<String> group,
    OptionalInt stop,
    Map<String, Value> attributes) {
  public static final int MAX_QUANTITY = 1_000_000_000;

  public Item {
    Checks.id(id);
    for (Side side : Side.values()) {
      Checks.side(side.id(), size.along(side.unturned()));
    }
    Checks.whole("quantity", quantity, 1, MAX_QUANTITY);
    weight = Checks.amount("weight", weight);
    value = value.map(given -> Checks.amount("value", given));
    maxLoad = maxLoad.map(given -> Checks.amount("maxLoad", given));
    stop.ifPresent(given -> Checks.whole("stop", given, 0, Integer.MAX_VALUE));
    centreOfMass.ifPresent(centre -> checkInside(centre, size));
    attributes = Checks.ordered(attributes);
  }

  private static void checkInside(Vector centre, Vector size) {
    if (!Vector.ZERO.within(centre) || !centre.within(size)) {
      throw InputException.inField(
          "centreOfMass",
          "centreOfMass is "
              + centre
              + ". Give a point inside the item, which is "
              + size.sizeText()
              + ".");
    }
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

  /** The value of one copy: the given one, or else its volume. */
  public BigDecimal worth() {
    return value.orElseGet(this::volume);
  }

  /** Whether the item may lie so. A mirror image counts only where the mass would tell. */
  public boolean allows(Pose pose) {
    return rotation.allows(pose) && (centreOfMass.isEmpty() || pose.isRealRotation());
  }

  /** The allowed poses that differ in extent or in where the mass lies, unturned first. */
  public List<Pose> poses() {
    Map<List<Vector>, Pose> distinct = new LinkedHashMap<>();
    boolean even = centreOfMass.isEmpty();
    for (Pose pose : even ? Pose.ALL.subList(0, Orientation.values().length) : Pose.ALL) {
      if (allows(pose)) {
        distinct.putIfAbsent(List.of(extent(pose), even ? Vector.ZERO : centre(pose)), pose);
      }
    }
    return List.copyOf(distinct.values());
  }

  /** The item's size along the bin's axes. */
  public Vector extent(Pose pose) {
    return pose.orientation().turn(size);
  }

  /** The centre of mass from the placed item's lowest corner, along the bin's axes. */
  public Vector centre(Pose pose) {
    Vector extent = extent(pose);
    if (centreOfMass.isEmpty()) {
      return Vector.of(axis -> Decimals.half(extent.along(axis)));
    }
    Vector forward = pose.orientation().turn(centreOfMass.get());
    Vector backward = extent.minus(forward);
    return Vector.of(axis -> (pose.reversed().contains(axis) ? backward : forward).along(axis));
  }

  /** Collects an item's fields; those not set keep their defaults. */
  public static final class Builder {
    private String id;
    private Vector size;
    private int quantity = 1;
    private BigDecimal weight = BigDecimal.ZERO;
    private Optional<BigDecimal> value = Optional.empty();
    private Rotation rotation = Rotation.ANY;
    private Optional<Vector> centreOfMass = Optional.empty();
    private Optional<BigDecimal> maxLoad = Optional.empty();
    private Optional<String> group = Optional.empty();
    private OptionalInt stop = OptionalInt.empty();
    private final Map<String, Value> attributes = new LinkedHashMap<>();

    private Builder(String id, Vector size) {
      this.id = id;
      this.size = size;
    }

    private Builder(Item item) {
      this(item.id, item.size);
      quantity = item.quantity;
      weight = item.weight;
      value = item.value;
      rotation = item.rotation;
      centreOfMass = item.centreOfMass;
      maxLoad = item.maxLoad;
      group = item.group;
      stop = item.stop;
      attributes.putAll(item.attributes);
    }

    public Builder id(String id) {
      this.id = id;
      return this;
    }

    public Builder size(Vector size) {
      this.size = size;
      return this;
    }

    public Builder quantity(int quantity) {
      this.quantity = quantity;
      return this;
    }

    public Builder weight(BigDecimal weight) {
      this.weight = weight;
      return this;
    }

    public Builder value(BigDecimal value) {
      this.value = Optional.of(value);
      return this;
    }

    public Builder rotation(Rotation rotation) {
      this.rotation = rotation;
      return this;
    }

    public Builder centreOfMass(Vector centre) {
      centreOfMass = Optional.of(centre);
      return this;
    }

    public Builder maxLoad(BigDecimal maxLoad) {
      this.maxLoad = Optional.of(maxLoad);
      return this;
    }

    public Builder group(String group) {
      this.group = Optional.of(group);
      return this;
    }

    public Builder stop(int stop) {
      this.stop = OptionalInt.of(stop);
      return this;
    }

    public Builder attribute(String name, Value value) {
      attributes.put(name, value);
      return this;
    }

    public Item build() {
      return new Item(
          id,
          size,
          quantity,
          weight,
          value,
          rotation,
          centreOfMass,
          maxLoad,
          group,
          stop,
          attributes);
    }
  }
}
