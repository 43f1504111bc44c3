package org.stowbench.core.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * One used bin of a plan.
 *
 * @param bin the bin's id
 * @param shelves the heights of its shelves, fixed ones too
 * @param placements in loading order
 */
public record PackedBin(String bin, List<BigDecimal> shelves, List<Placement> placements) {
  public PackedBin {
    shelves = shelves.stream().map(height -> Checks.number("shelves", height)).toList();
    placements = List.copyOf(placements);
  }

  public PackedBin withPlacements(List<Placement> changed) {
    return new PackedBin(bin, shelves, changed);
  }
}
