package org.stowbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;

class PuzzleTest {
  @Test
  void agreesWithTryingEveryCell() {
    Map<Puzzle.Answer, Integer> answers = new EnumMap<>(Puzzle.Answer.class);
    for (int seed = 0; seed < 1500; seed++) {
      Cargo cargo = randomCargo(new Random(seed));
      Hold hold = cargo.holds.get(0);
      List<Kind> boxes = copies(cargo);
      Puzzle puzzle = new Puzzle(hold, Integer.MAX_VALUE);
      Puzzle.Answer answer = puzzle.solve(boxes, Long.MAX_VALUE, any -> true, new Hand());
      assertThat(answer)
          .as("seed %d", seed)
          .isEqualTo(fitsOnCells(hold, boxes, 0, 0, 0) ? Puzzle.Answer.FITS : Puzzle.Answer.NEVER);
      if (answer == Puzzle.Answer.FITS) {
        assertThat(new Layout(hold, new int[0], puzzle.pieces(), Vector.ZERO).findings())
            .as("seed %d", seed)
            .isEmpty();
      }
      answers.merge(answer, 1, Integer::sum);
    }
    assertThat(answers.values()).hasSize(2).allMatch(count -> count > 200);
  }

  @Test
  void admitsThatItRanOutOfNodes() {
    Cargo cargo =
        cargo(Auto.bin(5, 5, 5).build(), List.of(Auto.item("brick", 1, 2, 4).quantity(15).build()));
    assertThat(new Puzzle(cargo.holds.get(0), 5).solve(copies(cargo), 10, any -> true, new Hand()))
        .isEqualTo(Puzzle.Answer.UNKNOWN);
  }

  private static Cargo randomCargo(Random random) {
    Bin bin = Auto.bin(3 + random.nextInt(2), 3 + random.nextInt(2), 3).build();
    List<Item> items = new ArrayList<>();
    int copies = 0;
    for (int room = bin.volume().intValue(); copies < 6; ) {
      Item item =
          Auto.item(
                  "item" + copies,
                  1 + random.nextInt(3),
                  1 + random.nextInt(3),
                  1 + random.nextInt(3))
              .quantity(random.nextInt(3) == 0 ? 2 : 1)
              .rotation(
                  List.of(Rotation.NONE, Rotation.UPRIGHT, Rotation.ANY).get(random.nextInt(3)))
              .build();
      room -= item.volume().intValue() * item.quantity();
      if (room < 0 && !items.isEmpty()) {
        break;
      }
      items.add(item);
      copies += item.quantity();
    }
    return cargo(bin, items);
  }

  private static Cargo cargo(Bin bin, List<Item> items) {
    return new Cargo(
        Problem.of(Instance.of(Objective.MIN_COST, List.of(bin), items), Auto.CATALOG));
  }

  private static List<Kind> copies(Cargo cargo) {
    return cargo.kinds.stream()
        .flatMap(kind -> Collections.nCopies(kind.count(), kind).stream())
        .toList();
  }

  /** Tries each box at each cell of a bin of at most 4 x 4 x 4, whose cells are bits. */
  private static boolean fitsOnCells(Hold hold, List<Kind> boxes, int next, long taken, int from) {
    if (next == boxes.size()) {
      return true;
    }
    boolean twinFollows = next + 1 < boxes.size() && boxes.get(next + 1).equals(boxes.get(next));
    for (int cell = from; cell < 64; cell++) {
      for (Lattice.Shape shape : boxes.get(next).shapes()) {
        long cells =
            cells(hold, new Piece(boxes.get(next), shape, cell % 4, cell / 4 % 4, cell / 16));
        if (cells != 0
            && (cells & taken) == 0
            && fitsOnCells(hold, boxes, next + 1, taken | cells, twinFollows ? cell : 0)) {
          return true;
        }
      }
    }
    return false;
  }

  private static long cells(Hold hold, Piece piece) {
    if (piece.end(0) > hold.extent(0)
        || piece.end(1) > hold.extent(1)
        || piece.end(2) > hold.extent(2)) {
      return 0;
    }
    long cells = 0;
    for (int z = piece.z(); z < piece.end(2); z++) {
      for (int y = piece.y(); y < piece.end(1); y++) {
        cells |= (1L << piece.side(0)) - 1 << 16 * z + 4 * y + piece.x();
      }
    }
    return cells;
  }
}
