package org.stowbench.solver.sections;

/**
 * A packed layer of a pallet.
 *
 * @param placements from its own floor
 * @param height the highest top
 */
record Section(List<Placement> placements, BigDecimal height, BigDecimal weight) {

  static Section of(Load load) {
    return new Section(load.packed().placements(), load.height(), load.weight());
  }
}
