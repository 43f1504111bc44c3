package org.stowbench.core.rule;

import java.math.BigDecimal;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Vector;

/** A placed copy of an item, with its exact geometry. */
public final class Box {
  private final int index;
  private final Item item;
  private final Placement placement;
  private final Vector extent;
  private final Vector high;

  Box(int index, Item item, Placement placement) {
    this.index = index;
    this.item = item;
    this.placement = placement;
    extent = item.extent(placement.pose());
    high = placement.position().plus(extent);
  }

  /** Its place in the bin's loading order, from 0. */
  public int index() {
    return index;
  }

  public Item item() {
    return item;
  }

  public Placement placement() {
    return placement;
  }

  /** The corner with the least x, y and z. */
  public Vector low() {
    return placement.position();
  }

  /** The corner with the greatest x, y and z. */
  public Vector high() {
    return high;
  }

  public Vector extent() {
    return extent;
  }

  public BigDecimal baseArea() {
    return extent.x().multiply(extent.y());
  }

  public Vector centreOfMass() {
    return low().plus(item.centre(placement.pose()));
  }

  /** Whether the two share a stretch of the axis. Touching is not sharing. */
  public boolean shares(Box other, Axis axis) {
    return low().along(axis).compareTo(other.high.along(axis)) < 0
        && other.low().along(axis).compareTo(high.along(axis)) < 0;
  }

  /** Whether the two overlap when seen from above. */
  public boolean sharesFootprint(Box other) {
    return shares(other, Axis.X) && shares(other, Axis.Y);
  }

  /** For messages: {@code juice at (0, 29.5, 0)}. */
  @Override
  public String toString() {
    return item.id() + " at " + low();
  }
}
