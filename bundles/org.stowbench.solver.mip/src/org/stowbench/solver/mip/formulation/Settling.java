package org.stowbench.solver.mip.formulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.verify.Verifier;

/**
 * A model leaves boxes wherever they do no harm. This lets them sink and close up, where the rules
 * allow.
 */
public final class Settling {
  private Settling() {}

  /** The plan with each bin settled, if it is still valid then. Kept placements stay. */
  public static List<PackedBin> of(Problem problem, List<PackedBin> kept, List<PackedBin> plan) {
    Verifier verifier = new Verifier(problem);
    List<PackedBin> result = new ArrayList<>();
    for (PackedBin packed : plan) {
      Set<Placement> fixed =
          Set.copyOf(
              result.size() < kept.size() ? kept.get(result.size()).placements() : List.of());
      result.add(
          fixed.size() == packed.placements().size()
              ? packed
              : Stream.of(List.of(Axis.Z, Axis.X, Axis.Y, Axis.Z), List.of(Axis.Z))
                  .map(axes -> Plans.inLoadingOrder(problem, pushed(problem, packed, fixed, axes)))
                  .filter(settled -> verifier.check(problem.load(settled), 0).isEmpty())
                  .findFirst()
                  .orElse(packed));
    }
    return result;
  }

  private static PackedBin pushed(
      Problem problem, PackedBin packed, Set<Placement> fixed, List<Axis> axes) {
    PackedBin result = packed;
    for (Axis axis : axes) {
      result = pushed(problem.load(result), fixed, axis);
    }
    return result;
  }

  private static PackedBin pushed(Load load, Set<Placement> fixed, Axis axis) {
    List<Box> boxes =
        load.boxes().stream().sorted(Comparator.comparing(box -> box.low().along(axis))).toList();
    List<Axis> across = Axis.ALL.stream().filter(other -> other != axis).toList();
    List<Placement> moved = new ArrayList<>();
    for (Box box : boxes) {
      BigDecimal start = box.low().along(axis);
      if (!fixed.contains(box.placement())) {
        start = axis == Axis.Z ? load.floorOf(box) : start.min(BigDecimal.ZERO);
        for (int i = 0; i < moved.size(); i++) {
          Box other = boxes.get(i);
          if (box.shares(other, across.get(0)) && box.shares(other, across.get(1))) {
            start = start.max(moved.get(i).position().along(axis).add(other.extent().along(axis)));
          }
        }
      }
      BigDecimal low = start;
      moved.add(
          new Placement(
              box.item().id(),
              Vector.of(one -> one == axis ? low : box.low().along(one)),
              box.placement().pose()));
    }
    return load.packed().withPlacements(moved);
  }
}
