package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stowbench.core.rule.Lattice;

/**
 * Makes blocks of whole layers of one kind, from the {@link Tiling} of a hold's floor. Without
 * rules it does the same for the walls. Only the leading thread uses it.
 */
final class Layers {
  /**
   * The looks at cuts that a cargo's tilings share in each pass, and how many make a unit of work.
   */
  private static final long LOOKS = 20_000_000;

  private static final int LOOKS_PER_WORK = 2000;

  /** Copies that cover less than this share of a layer need no pattern. */
  private static final double LEAST_COVER = 0.75;

  private static final int MOST_IN_PART = 200;

  private final Hold hold;
  private final Map<Kind, List<Layer>> known = new HashMap<>();
  private long work;

  /** Stacks that lie side by side, one box thick along the axis. */
  private record Layer(int axis, List<Stack> stacks) {
    int copies() {
      return stacks.stream().mapToInt(Stack::copies).sum();
    }

    int thickness() {
      return Piece.side(stacks.get(0).shape(), axis);
    }
  }

  Layers(Hold hold) {
    this.hold = hold;
  }

  /** The blocks for so many copies: each number of whole layers, and the rest as part of one. */
  List<Block> blocks(Kind kind, int copies, int mostHigh) {
    List<Block> blocks = new ArrayList<>();
    for (Layer layer : known.computeIfAbsent(kind, this::layers)) {
      int most = Math.min(copies / layer.copies(), hold.extent(layer.axis()) / layer.thickness());
      for (int count = 1;
          count <= Math.min(most, mostHigh);
          count += Math.max(1, Math.min(count / 8, most - count))) {
        int times = count;
        blocks.add(
            Block.of(
                hold,
                layer.stacks().stream()
                    .map(stack -> stack.repeated(layer.axis(), times))
                    .toList()));
      }
      int rest = copies % layer.copies();
      if (rest > LEAST_COVER * layer.copies() && rest <= MOST_IN_PART) {
        blocks.add(
            Block.of(hold, layer.stacks().stream().flatMap(Stack::singles).limit(rest).toList()));
      }
    }
    return blocks;
  }

  /** The work since the last call. */
  long collectWork() {
    long done = work;
    work = 0;
    return done;
  }

  private List<Layer> layers(Kind kind) {
    List<Layer> layers = new ArrayList<>();
    for (int axis = hold.hasRules ? 2 : 0; axis < 3 && hold.grid == 1; axis++) {
      int u = (axis + 1) % 3;
      Set<Integer> thicknesses = new HashSet<>();
      for (Lattice.Shape one : kind.shapes()) {
        for (Lattice.Shape other : kind.shapes()) {
          if (Piece.side(one, axis) == Piece.side(other, axis)
              && Piece.side(one, u) > Piece.side(other, u)
              && hold.fits(one)
              && hold.fits(other)
              && thicknesses.add(Piece.side(one, axis))) {
            layer(kind, axis, one, other).ifPresent(layers::add);
          }
        }
      }
    }
    return layers;
  }

  /** A layer of a shape and its quarter turn, if there are copies for it and rows hold fewer. */
  private Optional<Layer> layer(Kind kind, int axis, Lattice.Shape shape, Lattice.Shape turned) {
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    double area = (double) Piece.side(shape, u) * Piece.side(shape, v);
    if (kind.count() * area < LEAST_COVER * hold.extent(u) * hold.extent(v)) {
      return Optional.empty();
    }
    int tilings = (kind.shapes().size() + 1) / 2 * (hold.hasRules ? 1 : 3);
    long looks = LOOKS / hold.cargo.kinds.size() / hold.cargo.holds.size() / tilings;
    Optional<Tiling> tiling =
        Tiling.of(
            hold.extent(u), hold.extent(v), Piece.side(shape, u), Piece.side(shape, v), looks);
    work += tiling.map(Tiling::effort).orElse(0L) / LOOKS_PER_WORK;
    return tiling
        .map(Tiling::patches)
        .filter(patches -> patches.size() > 1)
        .map(
            patches ->
                new Layer(
                    axis,
                    patches.stream()
                        .map(patch -> stack(kind, patch.isTurned() ? turned : shape, u, v, patch))
                        .toList()));
  }

  private Stack stack(Kind kind, Lattice.Shape shape, int u, int v, Tiling.Patch patch) {
    int[] at = new int[3];
    at[u] = patch.x();
    at[v] = patch.y();
    return Stack.of(hold, kind, shape, 1, 1, 1)
        .repeated(u, patch.alongX())
        .repeated(v, patch.alongY())
        .moved(at[0], at[1], at[2]);
  }
}
