package com.example.simple;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;

/** Fills one bin after another, largest item first. It names no rule: the draft asks them all. */
public final class SimpleSolver implements Solver {
  private record Corner(int x, int y, int z) {}

  @Override
  public Optional<String> declines(Problem problem, Settings settings) {
    return problem.instance().objective() == Objective.MIN_HEIGHT
        ? Optional.of("it fills several bins, so it cannot seek the objective min-height")
        : Optional.empty();
  }

  @Override
  public void solve(Problem problem, Settings settings, Run run) {
    Instance instance = problem.instance();
    Lattice lattice = Lattice.of(problem);
    int[] left = instance.items().stream().mapToInt(Item::quantity).toArray();
    List<PackedBin> bins = new ArrayList<>();
    for (int type = 0; type < instance.bins().size(); type++) {
      for (int stock = instance.stock(instance.bins().get(type)); stock > 0; stock--) {
        Draft draft = new Draft(lattice, type);
        fill(draft, left, run);
        if (draft.size() == 0) {
          break;
        }
        bins.add(draft.packed());
        run.offer(bins);
      }
    }
  }

  private static void fill(Draft draft, int[] left, Run run) {
    Problem problem = draft.lattice().problem();
    Set<Corner> corners =
        new TreeSet<>(
            Comparator.comparingInt(Corner::z)
                .thenComparingInt(Corner::x)
                .thenComparingInt(Corner::y));
    corners.add(new Corner(0, 0, 0));
    List<Item> items = new ArrayList<>(problem.instance().items());
    items.sort(Comparator.comparing(Item::volume).reversed());
    for (Item item : items) {
      int index = problem.itemIndex(item.id());
      while (left[index] > 0 && !run.shouldStop() && place(draft, index, corners, run)) {
        left[index]--;
      }
    }
    // Rules such as balance are judged on the whole load, so take boxes back until they hold.
    while (draft.size() > 0 && !draft.isFinished()) {
      left[draft.shape(draft.size() - 1).item()]++;
      draft.truncate(draft.size() - 1);
    }
  }

  private static boolean place(Draft draft, int item, Set<Corner> corners, Run run) {
    for (Corner at : corners) {
      run.spend(1);
      for (Lattice.Shape shape : draft.lattice().shapes(item)) {
        if (draft.add(shape, at.x(), at.y(), at.z())) {
          corners.remove(at);
          corners.add(new Corner(at.x() + shape.length(), at.y(), at.z()));
          corners.add(new Corner(at.x(), at.y() + shape.width(), at.z()));
          corners.add(new Corner(at.x(), at.y(), at.z() + shape.height()));
          return true;
        }
      }
    }
    return false;
  }
}
