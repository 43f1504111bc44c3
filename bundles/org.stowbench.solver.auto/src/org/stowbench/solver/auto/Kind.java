package org.stowbench.solver.auto;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.rule.Lattice;

/**
 * Copies that are alike in everything but their item's id.
 *
 * @param index its place in the {@link Cargo}
 * @param items the places in the instance of the items that it stands for
 * @param count the copies that are not kept already
 * @param shapes those of the first item
 * @param weight in the lattice's steps, for the payload
 * @param mass the same in the instance's unit, for balance and load bearing
 * @param worth what placing one copy gains under the objective
 */
record Kind(
    int index,
    List<Integer> items,
    int count,
    List<Lattice.Shape> shapes,
    double volume,
    long weight,
    double mass,
    double maxLoad,
    double worth) {
  /** Sums of these are equal only for the same copies. */
  long hash() {
    return Hashes.mix(index);
  }

  /** Within a cargo the index says it all, and is much faster to compare. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Kind kind && kind.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
