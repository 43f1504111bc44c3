package org.stowbench.solver.bkph;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Objective;
import org.stowbench.core.solve.Run;

/** The paper's EP-BPH: each box in turn goes to the extreme point that it fits most tightly. */
final class Packer {
  private final Cargo cargo;
  private final Run run;
  private final List<Hold> holds;

  /** Emptied knapsacks of each type, since making one costs more than filling it. */
  private final List<Deque<Knapsack>> spare = new ArrayList<>();

  Packer(Cargo cargo, Run run) {
    this.cargo = cargo;
    this.run = run;
    boolean byPriority = cargo.instance().objective() == Objective.MIN_WASTE;
    holds =
        IntStream.range(0, cargo.instance().bins().size())
            .mapToObj(type -> new Hold(cargo.lattice(), type))
            .sorted(
                Comparator.comparing(
                    hold ->
                        byPriority
                            ? hold.bin().waste(BigDecimal.ONE).negate()
                            : Decimals.ratio(hold.bin().cost(), hold.bin().volume())))
            .toList();
    holds.forEach(hold -> spare.add(new ArrayDeque<>()));
  }

  /** Packs the boxes in this order, into the bins that {@code taken} leaves in stock. */
  List<Stow> pack(int[] order, List<Stow> taken) {
    int[] stock = cargo.instance().bins().stream().mapToInt(cargo.instance()::stock).toArray();
    taken.forEach(stow -> stock[stow.hold().type()]--);
    List<Knapsack> open = new ArrayList<>();
    for (int index = 0; index < order.length && !run.shouldStop(); index++) {
      run.spend(1);
      Cargo.Piece piece = cargo.piece(order[index]);
      Knapsack.Fit best = null;
      for (Knapsack knapsack : open) {
        best = knapsack.bestFit(piece, best);
      }
      if (best == null) {
        best = openFor(piece, stock, open);
      }
      if (best != null) {
        best.knapsack().load(order[index], piece, best);
      }
    }
    List<Stow> stows = open.stream().map(Knapsack::stow).toList();
    open.forEach(this::release);
    return stows;
  }

  private Knapsack.@Nullable Fit openFor(Cargo.Piece piece, int[] stock, List<Knapsack> open) {
    for (Hold hold : holds) {
      if (stock[hold.type()] > 0) {
        Knapsack knapsack =
            Objects.requireNonNullElseGet(spare.get(hold.type()).poll(), () -> new Knapsack(hold));
        Knapsack.Fit fit = knapsack.bestFit(piece, null);
        if (fit != null) {
          stock[hold.type()]--;
          open.add(knapsack);
          return fit;
        }
        release(knapsack);
      }
    }
    return null;
  }

  private void release(Knapsack knapsack) {
    knapsack.empty();
    spare.get(knapsack.hold().type()).push(knapsack);
  }
}
