package org.stowbench.core.model;

import java.util.List;
import java.util.Locale;

/** A bin's axes: x along its length towards the door, y along its width, z up. */
public enum Axis {
  X,
  Y,
  Z;

  public static final List<Axis> ALL = List.of(values());

  /** The axis as it is written in files: {@code x}, {@code y} or {@code z}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
