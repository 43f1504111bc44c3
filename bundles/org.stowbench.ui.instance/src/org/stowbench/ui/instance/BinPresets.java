package org.stowbench.ui.instance;

import org.stowbench.formats.BinType;

/** Words for the bins that can be chosen from a list. */
public final class BinPresets {
  private BinPresets() {}

  /** Such as {@code Roll container: 80 x 70 x 160 cm}. */
  public static String describe(BinType type) {
    String name = type.help().isEmpty() ? type.bin().id() : type.help();
    return (name + ": " + type.bin().size().sizeText() + " " + type.units().length()).strip();
  }
}
