package org.stowbench.solver.auto;

/** Temporary. */
final class Tune {
  static final double LOOSE_FIRST = get("looseFirst", 1.5);

  private Tune() {}

  static double get(String name, double fallback) {
    return Double.parseDouble(System.getProperty(name, "" + fallback));
  }
}
