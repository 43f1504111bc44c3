package org.stowbench.ui.plan.model;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Verdict;
import org.stowbench.core.verify.Verifier;

/**
 * What "Solve the rest" leaves in place: the locked boxes and all that they depend on.
 *
 * @param bins the bins that hold a locked box; they become the new plan's first bins
 * @param locks the locks of the new plan
 */
public record Kept(List<PackedBin> bins, Locks locks) {
  public static final Kept NOTHING = new Kept(List.of(), Locks.NONE);

  public static Kept of(Revision revision) {
    List<Integer> locked = List.copyOf(revision.locks().byBin().keySet());
    return new Kept(
        locked.stream()
            .map(bin -> in(revision.problem(), revision.load(bin), revision.locks().in(bin)))
            .toList(),
        revision.locks().renumbered(locked));
  }

  /** How many boxes stay although they are not locked. */
  public long supports() {
    return bins.stream().mapToLong(bin -> bin.placements().size()).sum() - locks.count();
  }

  /** A plan packed around what is kept, as an answer to the whole problem. */
  public Revision completedBy(Verdict solved) {
    return new Revision(
        new Verifier(solved.problem().keeping(List.of())).verify(solved.plan(), solved), locks);
  }

  private static PackedBin in(Problem problem, Load load, Set<Placement> locked) {
    boolean freeShelves =
        problem.shelving(load.bin()).filter(shelving -> shelving.heights().isEmpty()).isPresent();
    Map<BigDecimal, Box> tallest = new HashMap<>();
    if (freeShelves) {
      BinaryOperator<Box> taller =
          BinaryOperator.maxBy(Comparator.comparing(box -> box.extent().z()));
      load.boxes().forEach(box -> tallest.merge(load.floorOf(box), box, taller));
    }
    BitSet kept = new BitSet();
    Deque<Box> waiting = new ArrayDeque<>();
    load.boxes().stream().filter(box -> locked.contains(box.placement())).forEach(waiting::add);
    BigDecimal highestFloor = BigDecimal.ZERO;
    while (!waiting.isEmpty()) {
      Box box = waiting.pop();
      if (kept.get(box.index())) {
        continue;
      }
      kept.set(box.index());
      load.contacts(box).forEach(contact -> contact.support().ifPresent(waiting::push));
      BigDecimal floor = load.floorOf(box);
      highestFloor = highestFloor.max(floor);
      // Between free shelves a stack may be only as high as its compartment's tallest box allows.
      Box measure = tallest.get(floor);
      if (measure != null && box.low().z().compareTo(floor) > 0) {
        waiting.push(measure);
      }
    }
    BigDecimal top = highestFloor;
    return new PackedBin(
        load.bin().id(),
        load.shelves().stream().filter(shelf -> !freeShelves || shelf.compareTo(top) <= 0).toList(),
        kept.stream().mapToObj(load.packed().placements()::get).toList());
  }
}
