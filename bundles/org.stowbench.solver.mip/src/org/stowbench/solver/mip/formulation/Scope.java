package org.stowbench.solver.mip.formulation;

import java.util.List;
import java.util.stream.Stream;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Problem;

/**
 * What one model is to pack, and where.
 *
 * @param kept bins whose placements stay; they are the model's first bins
 * @param loose the copies to place. Those of one item are neighbours, the needed ones first.
 * @param fresh the empty bins on offer. Those of one type are neighbours.
 */
public record Scope(Problem problem, List<PackedBin> kept, List<Copy> loose, List<Bin> fresh) {

  /** A copy of an item, and whether a plan must hold it. */
  public record Copy(Item item, boolean needed) {}

  /** The type of each bin, the kept ones first. */
  public List<Bin> bins() {
    return Stream.concat(kept.stream().map(packed -> problem.bin(packed.bin())), fresh.stream())
        .toList();
  }
}
