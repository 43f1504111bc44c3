package org.stowbench.solver.bkph;

import java.util.List;

/** What one bin holds. */
record Stow(Hold hold, List<Block> blocks) {
  /** The first blocks, as copies that may be moved. */
  Stow copy(int count) {
    return new Stow(hold, blocks.stream().limit(count).map(Block::copy).toList());
  }

  double weight() {
    double weight = 0;
    for (Block block : blocks) {
      weight += block.weight();
    }
    return weight;
  }

  /** The origin, if the load weighs nothing. */
  double[] centreOfMass() {
    double weight = weight();
    double[] centre = new double[3];
    for (int axis = 0; axis < 3 && weight > 0; axis++) {
      for (Block block : blocks) {
        centre[axis] += block.weight() * block.centre(axis) / weight;
      }
    }
    return centre;
  }

  boolean isBalanced() {
    return hold.domain().contains(centreOfMass(), weight());
  }

  boolean isWellCentred() {
    return hold.domain().hasInCentralHalf(centreOfMass(), weight());
  }
}
