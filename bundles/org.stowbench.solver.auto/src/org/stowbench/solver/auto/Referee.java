package org.stowbench.solver.auto;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Lattice;

/**
 * Asks a hold's rules about blocks, through one draft that follows whichever stowage is in play.
 */
final class Referee {
  private final Draft draft;
  private final Block.BoxVisitor adder;

  /** For each step in the draft that is not kept, its trail and the draft's size before it. */
  private long[] trail = new long[16];

  private int[] sizeBefore = new int[16];
  private int steps;
  private int[] shelves = new int[0];
  private @Nullable Kind refusedKind;

  Referee(Hold hold) {
    Lattice lattice = hold.cargo.lattice;
    draft =
        hold.kept
            .map(kept -> Draft.of(lattice, kept))
            .orElseGet(() -> new Draft(lattice, hold.binIndex));
    adder =
        (stack, x, y, z) -> {
          refusedKind = stack.kind();
          return draft.addQuickly(stack.shape(), x, y, z);
        };
  }

  /** Whether the incurable rules let the block join the stowage there. */
  boolean admits(Stowage stowage, Block block, int x, int y, int z) {
    if (!follow(stowage) || !push(block, x, y, z, stowage.trailWith(block, x, y, z))) {
      return false;
    }
    if (!draft.confirm()) {
      draft.truncate(sizeBefore[--steps]);
      return false;
    }
    return true;
  }

  /** Whether the curable rules hold for the stowage as it lies. */
  boolean isFinished(Stowage stowage) {
    return follow(stowage) && draft.isFinished();
  }

  /** The id of the rule that said no last. */
  String refusal() {
    return draft.refusal();
  }

  /** The kind of the last box that was tried. */
  Kind refusedKind() {
    return Objects.requireNonNull(refusedKind);
  }

  private boolean follow(Stowage stowage) {
    int kept = stowage.keptSteps();
    int common = Math.min(steps, stowage.steps() - kept);
    while (common > 0 && trail[common - 1] != stowage.trail(kept + common - 1)) {
      common--;
    }
    if (common < steps) {
      draft.truncate(sizeBefore[common]);
      steps = common;
    }
    if (shelves != stowage.shelves()) {
      shelves = stowage.shelves();
      draft.setShelves(shelves);
    }
    for (int step = kept + steps; step < stowage.steps(); step++) {
      if (!push(
          stowage.block(step),
          stowage.bound(step, 0),
          stowage.bound(step, 1),
          stowage.bound(step, 2),
          stowage.trail(step))) {
        return false;
      }
    }
    return true;
  }

  private boolean push(Block block, int x, int y, int z, long hash) {
    if (steps == trail.length) {
      trail = Arrays.copyOf(trail, 2 * steps);
      sizeBefore = Arrays.copyOf(sizeBefore, 2 * steps);
    }
    sizeBefore[steps] = draft.size();
    if (!block.forEachBox(x, y, z, adder)) {
      draft.truncate(sizeBefore[steps]);
      return false;
    }
    trail[steps++] = hash;
    return true;
  }
}
