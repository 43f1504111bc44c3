package org.stowbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Problem;

class PartingTest {
  private static final int SIDE = 12;

  private final Hand hand = new Hand();
  private final Hold hold =
      new Cargo(
              Problem.of(
                  Instance.of(
                      Objective.MAX_VALUE,
                      List.of(Auto.bin(SIDE, SIDE, SIDE).build()),
                      List.of(Auto.item("brick", 2, 3, 5).quantity(40).build())),
                  Auto.CATALOG))
          .holds.get(0);
  private final Kind brick = hold.cargo.kinds.get(0);

  @Test
  void boxesOnEitherSideOfTheHoleMoveToTheirWalls() {
    Stowage row = empty();
    for (int z : new int[] {1, 4, 6, 9}) {
      hand.place(row, Block.single(hold, brick, brick.shapes().get(0)), 0, 0, z);
    }
    assertThat(Piece.allOf(parted(row, 1, 2))).extracting(Piece::z).containsExactly(0, 8, 10);
  }

  @Test
  void noBoxIsLostOrPushedIntoAnother() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Stowage scattered = scattered(random);
      Stowage parted = parted(scattered, random.nextInt(scattered.steps()), random.nextInt(3));
      assertThat(parted.steps()).as("seed %d", seed).isEqualTo(scattered.steps() - 1);
      assertThat(Layout.of(parted).findings()).as("seed %d", seed).isEmpty();
    }
  }

  private Stowage empty() {
    return Stowage.start(hold, Style.fromCorners(hold));
  }

  private Stowage scattered(Random random) {
    Stowage bin = empty();
    for (int tries = 0; tries < 30 && bin.spaces.count() > 0; tries++) {
      int space = random.nextInt(bin.spaces.count());
      Block block = Block.single(hold, brick, brick.shapes().get(random.nextInt(6)));
      int[] at =
          IntStream.range(0, 3)
              .filter(axis -> bin.spaces.extent(space, axis) >= block.extent(axis))
              .map(
                  axis ->
                      random.nextInt(
                          bin.spaces.bound(space, axis),
                          1 + bin.spaces.bound(space, axis + 3) - block.extent(axis)))
              .toArray();
      if (at.length == 3) {
        hand.place(bin, block, at[0], at[1], at[2]);
      }
    }
    return bin;
  }

  private Stowage parted(Stowage from, int hole, int firstAxis) {
    BitSet gone = new BitSet();
    gone.set(hole);
    Parting parting = new Parting(from, gone);
    parting.partAt(hole, firstAxis);
    Stowage bin = empty();
    parting.placeInto(bin, hand);
    return bin;
  }
}
