package org.stowbench.solver.bkph;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.solve.Run;

/**
 * The centre of mass optimisation of section 5.2. It moves boxes, and neither adds nor removes any.
 */
final class Balancer {
  private final long rounds;
  private final Run run;
  private final Map<Hold, Draft> drafts = new HashMap<>();

  /** A load that keeps every rule. */
  record Balanced(Stow stow, PackedBin packed) {}

  Balancer(long rounds, Run run) {
    this.rounds = rounds;
    this.run = run;
  }

  /**
   * The first {@code count} boxes of the load, moved so that they keep every rule, if that
   * succeeds.
   */
  Optional<Balanced> balance(Stow stow, int count) {
    Stow moved = stow.copy(count);
    moveOneByOne(moved);
    // The paper knows no other rules. Where single moves break one, such as support, the load can
    // still stand as it is, or move as a whole.
    return judge(moved)
        .or(() -> judge(stow.copy(count)))
        .or(() -> judge(moveAsOne(stow.copy(count))));
  }

  private void moveOneByOne(Stow stow) {
    settle(stow);
    double weight = stow.weight();
    double[] target = stow.hold().domain().middle(weight);
    boolean moved = true;
    for (int round = 0; round < rounds && moved && !stow.isBalanced() && !run.isOver(); round++) {
      moved = false;
      double[] centre = stow.centreOfMass();
      for (Block block : stow.blocks()) {
        for (int axis = 0; axis < 2 && block.weight() > 0; axis++) {
          // Formula (28): how far this box alone would have to go.
          double wanted = (target[axis] - centre[axis]) * weight / block.weight();
          int distance = slide(stow, block, axis, wanted);
          centre[axis] += distance * block.weight() / weight;
          moved |= distance != 0;
        }
        if (stow.hold().domain().contains(centre, weight)) {
          break;
        }
      }
      settle(stow);
    }
  }

  /** Moves the block as near to the wanted distance as the walls and the other blocks allow. */
  private static int slide(Stow stow, Block block, int axis, double wanted) {
    int least = stow.hold().start(axis) - block.low(axis);
    int most = stow.hold().end(axis) - block.high(axis);
    for (Block other : stow.blocks()) {
      if (other != block && other.faces(block, axis)) {
        if (other.low(axis) >= block.high(axis)) {
          most = Math.min(most, other.low(axis) - block.high(axis));
        } else {
          least = Math.max(least, other.high(axis) - block.low(axis));
        }
      }
    }
    int distance = onGrid(wanted, least, most, stow.hold().step());
    block.move(axis, distance);
    return distance;
  }

  /** The multiple of the step that is nearest to the wanted distance, in a range that holds 0. */
  private static int onGrid(double wanted, int least, int most, int step) {
    return step * (int) Math.max(least / step, Math.min(most / step, Math.rint(wanted / step)));
  }

  /** Gravity: every block drops until it meets another, a shelf or the floor. */
  private void settle(Stow stow) {
    List<Block> fromTheFloor = fromTheFloor(stow);
    for (int index = 0; index < fromTheFloor.size() && !run.isOver(); index++) {
      Block block = fromTheFloor.get(index);
      int landing = stow.hold().floorUnder(block.low(Block.UP));
      for (Block lower : fromTheFloor.subList(0, index)) {
        if (lower.high(Block.UP) > landing && lower.faces(block, Block.UP)) {
          landing = lower.high(Block.UP);
        }
      }
      block.move(Block.UP, landing - block.low(Block.UP));
    }
  }

  private static Stow moveAsOne(Stow stow) {
    double[] target = stow.hold().domain().middle(stow.weight());
    double[] centre = stow.centreOfMass();
    IntStream.range(0, 2)
        .forEach(
            axis -> {
              int least =
                  stow.hold().start(axis)
                      - stow.blocks().stream()
                          .mapToInt(block -> block.low(axis))
                          .min()
                          .orElseThrow();
              int most =
                  stow.hold().end(axis)
                      - stow.blocks().stream()
                          .mapToInt(block -> block.high(axis))
                          .max()
                          .orElseThrow();
              int distance = onGrid(target[axis] - centre[axis], least, most, stow.hold().step());
              stow.blocks().forEach(block -> block.move(axis, distance));
            });
    return stow;
  }

  /** Loads a draft with the blocks where they now are, which asks every rule. */
  private Optional<Balanced> judge(Stow stow) {
    if (!stow.isBalanced()) {
      return Optional.empty();
    }
    Draft draft = drafts.computeIfAbsent(stow.hold(), Hold::newDraft);
    draft.truncate(0);
    // A guard may need the order in which the boxes came, or one in which supports come first.
    for (List<Block> order : List.of(fromTheFloor(stow), stow.blocks())) {
      if (order.stream()
          .allMatch(
              block -> draft.addQuickly(block.shape(), block.low(0), block.low(1), block.low(2)))) {
        return draft.confirm() && draft.isFinished()
            ? Optional.of(new Balanced(stow, draft.packed()))
            : Optional.empty();
      }
      draft.truncate(0);
    }
    return Optional.empty();
  }

  private static List<Block> fromTheFloor(Stow stow) {
    return stow.blocks().stream()
        .sorted(Comparator.comparingInt(block -> block.low(Block.UP)))
        .toList();
  }
}
