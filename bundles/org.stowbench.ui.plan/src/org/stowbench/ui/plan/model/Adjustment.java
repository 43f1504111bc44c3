package org.stowbench.ui.plan.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.verify.Verdict;

/**
 * One adjustment by hand: make one, and call one of its verbs. The verbs verify, so they belong off
 * the UI thread. An adjustment that breaks a rule is made, and its verdict says what is wrong; one
 * that cannot be made throws an {@link InputException} that says why.
 */
public final class Adjustment {
  private final Revision before;
  private final Problem problem;
  private final Selection selection;
  private final List<PackedBin> bins;

  /**
   * A bin to put boxes in.
   *
   * @param index its place in the plan; the number of bins, for a new one
   * @param type the id of its type
   */
  public record Target(int index, String type) {}

  public Adjustment(Revision before, Selection selection) {
    this.before = before;
    this.selection = selection.within(before.plan());
    problem = before.problem();
    bins = new ArrayList<>(before.plan().bins());
  }

  /** A new bin of each type that the instance has one more of. */
  public static List<Target> newBins(Revision revision) {
    Instance instance = revision.problem().instance();
    List<PackedBin> used = revision.plan().bins();
    if (instance.objective() == Objective.MIN_HEIGHT && !used.isEmpty()) {
      return List.of();
    }
    Map<String, Long> counts =
        used.stream().collect(Collectors.groupingBy(PackedBin::bin, Collectors.counting()));
    return instance.bins().stream()
        .filter(bin -> counts.getOrDefault(bin.id(), 0L) < instance.stock(bin))
        .map(bin -> new Target(used.size(), bin.id()))
        .toList();
  }

  /** Moves the selection by the offset that {@code way} picks from its motion. */
  public Change move(Function<Motion, Vector> way) {
    List<Placement> taken = take();
    Vector offset = way.apply(Motion.of(before, selection));
    if (offset.equals(Vector.ZERO)) {
      throw new InputException(selection.text() + " cannot go any further that way.");
    }
    List<Placement> moved = taken.stream().map(box -> shifted(box, offset)).toList();
    put(selection.bin(), moved);
    return finish("Move " + selection.text(), selection.bin(), moved);
  }

  /** Turns each selected box that may be turned about its lowest corner, and lets it settle. */
  public Change turn(Turn turn) {
    List<Placement> taken = take();
    PackedBin rest = bins.get(selection.bin());
    List<Solid> standing = new ArrayList<>();
    rest.placements().forEach(box -> standing.add(Solid.of(problem, box)));
    List<Placement> turned = new ArrayList<>();
    List<Placement> turning = new ArrayList<>();
    for (Placement box : taken) {
      Optional<Pose> pose = turn.after(problem.item(box.item()), box.pose());
      if (pose.isPresent()) {
        turning.add(new Placement(box.item(), box.position(), pose.get()));
      } else {
        turned.add(box);
        standing.add(Solid.of(problem, box));
      }
    }
    if (turning.isEmpty()) {
      throw unturnable(turn, problem.item(taken.get(0).item()));
    }
    for (Placement box : turning) {
      Motion motion = new Motion(problem, rest, List.of(Solid.of(problem, box)), standing);
      Placement settled = shifted(box, motion.dropped());
      standing.add(Solid.of(problem, settled));
      turned.add(settled);
    }
    put(selection.bin(), turned);
    return finish(turn.verb() + " " + selection.text(), selection.bin(), turned);
  }

  private static InputException unturnable(Turn turn, Item item) {
    boolean barred =
        turn == Turn.TIP
            ? item.rotation().verticalSides().size() == 1
            : item.rotation().equals(Rotation.NONE);
    return new InputException(
        barred
            ? item.id() + " may not be turned that way: its rotation is " + item.rotation() + "."
            : item.id() + " is the same when it is turned that way.");
  }

  /** Takes the selection out, so that it is unplaced. */
  public Change remove() {
    take();
    put(selection.bin(), List.of());
    return finish("Remove " + selection.text(), selection.bin(), List.of());
  }

  /** Moves the selection to free places in another bin. */
  public Change moveTo(Target target) {
    List<Placement> taken = take();
    put(selection.bin(), List.of());
    List<Placement> stowed = new ArrayList<>();
    for (Placement box : taken) {
      stowed.add(stow(target, problem.item(box.item()), box.pose()));
    }
    return finish("Move " + selection.text() + " to another bin", target.index(), stowed);
  }

  /** Puts one unplaced copy of the item in a free place. */
  public Change place(String item, Target target) {
    if (problem.itemIndex(item) < 0) {
      throw new InputException("The instance no longer has " + item + ". Update the plan.");
    }
    if (before.plan().unplaced().stream()
        .noneMatch(left -> left.item().equals(item) && left.quantity() > 0)) {
      throw new InputException("Every copy of " + item + " is placed already.");
    }
    Placement box = stow(target, problem.item(item), Pose.UNTURNED);
    return finish("Place " + item, target.index(), List.of(box));
  }

  /** Locks the selection, or unlocks it if all of it is locked. The plan stays as it is. */
  public Change lock() {
    requireBoxes();
    String verb = before.locks().holdsAll(selection) ? "Unlock " : "Lock ";
    return new Change(
        verb + selection.text(), before.withLocks(before.locks().toggled(selection)), selection);
  }

  public Change unlockAll() {
    return new Change("Unlock all", before.withLocks(Locks.NONE), selection);
  }

  private Placement stow(Target target, Item item, Pose pose) {
    if (target.index() == bins.size()) {
      bins.add(
          new PackedBin(
              target.type(), problem.fixedShelves(problem.bin(target.type())), List.of()));
    }
    Placement box =
        new Vacancies(problem, bins.get(target.index()))
            .find(item, pose)
            .orElseThrow(
                () ->
                    new InputException(
                        "Bin %d has no room for %s. Take something out, or choose another bin."
                            .formatted(target.index() + 1, item.id())));
    put(target.index(), List.of(box));
    return box;
  }

  private void requireBoxes() {
    if (selection.boxes().isEmpty()) {
      throw new InputException("Select a box first.");
    }
  }

  /** Lifts the selection out of its bin, and gives it in loading order. */
  private List<Placement> take() {
    requireBoxes();
    if (before.locks().holdsAny(selection)) {
      throw new InputException(
          (selection.boxes().size() == 1 ? selection.text() : "A selected box")
              + " is locked. Unlock it first.");
    }
    PackedBin packed = bins.get(selection.bin());
    List<Placement> rest = new ArrayList<>();
    List<Placement> taken = new ArrayList<>();
    packed.placements().forEach(box -> (selection.boxes().contains(box) ? taken : rest).add(box));
    bins.set(selection.bin(), packed.withPlacements(rest));
    return taken;
  }

  private void put(int bin, List<Placement> boxes) {
    List<Placement> all = new ArrayList<>(bins.get(bin).placements());
    all.addAll(boxes);
    bins.set(bin, Plans.inLoadingOrder(problem, bins.get(bin).withPlacements(all)));
  }

  private static Placement shifted(Placement box, Vector offset) {
    return new Placement(box.item(), box.position().plus(offset), box.pose());
  }

  /** An emptied bin leaves the plan, since it would still be paid for. */
  private Change finish(String label, int shown, List<Placement> boxes) {
    List<Integer> used =
        IntStream.range(0, bins.size())
            .filter(bin -> !bins.get(bin).placements().isEmpty())
            .boxed()
            .toList();
    Verdict verdict = Judge.after(before.verdict(), used.stream().map(bins::get).toList());
    int now = (int) used.stream().filter(bin -> bin < shown).count();
    return new Change(
        label,
        new Revision(verdict, before.locks().renumbered(used)),
        new Selection(now, Set.copyOf(boxes)).within(verdict.plan()));
  }
}
