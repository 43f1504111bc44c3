package org.stowbench.core.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** What makes one plan better than another. Later releases may add objectives. */
public enum Objective {
  /** Every item, or else the most volume, at the least cost of bins. */
  MIN_COST,
  /** The most valuable load of the available bins. */
  MAX_VALUE,
  /** Every item in one bin, as low as possible. */
  MIN_HEIGHT,
  /** The least unused volume of all available bins, weighted by their priority. */
  MIN_WASTE;

  /** The objective written as {@code id}, such as {@code min-cost}. */
  public static Objective parse(String id) {
    return Names.parse("objective", id, List.of(values()), Objective::id);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether a plan that leaves an item out is partial. */
  public boolean placesAll() {
    return this == MIN_COST || this == MIN_HEIGHT;
  }

  /** Whether {@code value} is strictly better than {@code other}. */
  public boolean prefers(BigDecimal value, BigDecimal other) {
    return this == MAX_VALUE ? value.compareTo(other) > 0 : value.compareTo(other) < 0;
  }
}
