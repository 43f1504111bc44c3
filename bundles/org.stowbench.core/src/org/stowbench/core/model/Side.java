package org.stowbench.core.model;

import java.util.Locale;

/** An item's own sides. */
public enum Side {
  LENGTH,
  WIDTH,
  HEIGHT;

  /** The side as it is written in files, such as {@code length}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The axis that the side lies along when the item is not turned. */
  public Axis unturned() {
    return Axis.ALL.get(ordinal());
  }
}
