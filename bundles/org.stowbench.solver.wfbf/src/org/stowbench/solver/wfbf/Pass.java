package org.stowbench.solver.wfbf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.solve.Run;

/** One filling of the bins: each in turn is offered every item that is left, heaviest first. */
final class Pass {
  private final Lattice lattice;
  private final int step;
  private final Run run;
  private final int[] left;
  private final List<Integer> heaviestFirst;

  Pass(Lattice lattice, int step, Run run) {
    this.lattice = lattice;
    this.step = step;
    this.run = run;
    List<Item> items = lattice.problem().instance().items();
    left = items.stream().mapToInt(Item::quantity).toArray();
    heaviestFirst =
        IntStream.range(0, items.size())
            .boxed()
            .filter(item -> !lattice.shapes(item).isEmpty())
            .sorted(Comparator.comparing((Integer item) -> items.get(item).weight()).reversed())
            .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The filled bins. {@code progress} sees them now and then on the way. */
  List<PackedBin> fill(BinOrder order, Consumer<List<PackedBin>> progress) {
    int most =
        lattice.problem().instance().objective() == Objective.MIN_HEIGHT ? 1 : Integer.MAX_VALUE;
    List<PackedBin> bins = new ArrayList<>();
    int shown = 0;
    while (!heaviestFirst.isEmpty() && bins.size() < most && !run.shouldStop()) {
      OptionalInt type = order.next();
      if (type.isEmpty()) {
        break;
      }
      Draft draft = fillBin(type.getAsInt());
      if (draft.size() == 0) {
        order.skip(type.getAsInt());
        continue;
      }
      bins.add(draft.packed());
      // Each offer goes over the whole plan, so offering every bin would take quadratic time.
      if (bins.size() > shown + shown / 4) {
        shown = bins.size();
        progress.accept(List.copyOf(bins));
      }
    }
    return bins;
  }

  private Draft fillBin(int type) {
    Draft draft = new Draft(lattice, type);
    BestFit bestFit = new BestFit(draft, step, run);
    for (int item : heaviestFirst) {
      // Once one copy finds no place, neither will the next: the bin has not changed.
      while (left[item] > 0 && !run.shouldStop() && bestFit.place(item)) {
        left[item]--;
      }
    }
    // Balance held at every step. Any other curable rule can only be judged now.
    while (draft.size() > 0 && !draft.isFinished()) {
      int keep = run.isOver() ? draft.size() / 2 : draft.size() - 1;
      IntStream.range(keep, draft.size()).forEach(box -> left[draft.shape(box).item()]++);
      draft.truncate(keep);
    }
    heaviestFirst.removeIf(item -> left[item] == 0);
    return draft;
  }
}
