package org.stowbench.core.model;

import java.math.BigDecimal;
import java.util.function.Function;
import org.stowbench.core.Decimals;

/** An exact point or extent. As a size, x is the length, y the width and z the height. */
public record Vector(BigDecimal x, BigDecimal y, BigDecimal z) {
  public static final Vector ZERO = of(0, 0, 0);

  public Vector {
    x = Checks.number("x", x);
    y = Checks.number("y", y);
    z = Checks.number("z", z);
  }

  public static Vector of(long x, long y, long z) {
    return new Vector(BigDecimal.valueOf(x), BigDecimal.valueOf(y), BigDecimal.valueOf(z));
  }

  public static Vector of(Function<Axis, BigDecimal> component) {
    return new Vector(component.apply(Axis.X), component.apply(Axis.Y), component.apply(Axis.Z));
  }

  public BigDecimal along(Axis axis) {
    return switch (axis) {
      case X -> x;
      case Y -> y;
      case Z -> z;
    };
  }

  public Vector plus(Vector other) {
    return new Vector(x.add(other.x), y.add(other.y), z.add(other.z));
  }

  public Vector minus(Vector other) {
    return new Vector(x.subtract(other.x), y.subtract(other.y), z.subtract(other.z));
  }

  public BigDecimal volume() {
    return x.multiply(y).multiply(z);
  }

  /** Whether no component is greater than the other's. */
  public boolean within(Vector other) {
    return x.compareTo(other.x) <= 0 && y.compareTo(other.y) <= 0 && z.compareTo(other.z) <= 0;
  }

  /** As a size: {@code 40 x 30 x 20}. */
  public String sizeText() {
    return Decimals.exact(x) + " x " + Decimals.exact(y) + " x " + Decimals.exact(z);
  }

  /** As a point: {@code (0, 30, 22.5)}. */
  @Override
  public String toString() {
    return "(" + Decimals.exact(x) + ", " + Decimals.exact(y) + ", " + Decimals.exact(z) + ")";
  }
}
