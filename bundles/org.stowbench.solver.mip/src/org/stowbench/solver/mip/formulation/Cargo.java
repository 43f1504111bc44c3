package org.stowbench.solver.mip.formulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;
import org.stowbench.solver.mip.program.Program;
import org.stowbench.solver.mip.program.Solution;

/** The variables of one copy: its pose and its position. */
public final class Cargo implements Piece {
  private final int number;
  private final Item item;
  private final boolean kept;
  private final Map<Pose, Flag> poses = new LinkedHashMap<>();
  private final List<Linear> lows = new ArrayList<>();
  private final List<Linear> extents = new ArrayList<>();
  private final List<Linear> highs = new ArrayList<>();

  /** A copy that stays where it is. */
  Cargo(int number, Item item, Placement placement) {
    this.number = number;
    this.item = item;
    kept = true;
    poses.put(placement.pose(), Flag.TRUE);
    Vector extent = item.extent(placement.pose());
    for (Axis axis : Axis.ALL) {
      add(Linear.of(placement.position().along(axis)), Linear.of(extent.along(axis)));
    }
  }

  /** A copy that takes one of these poses, somewhere between two corners. */
  Cargo(
      int number, Item item, List<Pose> allowed, Model model, Mesh mesh, Vector start, Vector end) {
    this.number = number;
    this.item = item;
    kept = false;
    for (Pose pose : allowed) {
      String name = "pose" + number + "_" + pose.orientation().id() + pose.reversedText();
      poses.put(pose, allowed.size() == 1 ? Flag.TRUE : model.flag(name));
    }
    model.require(Linear.sum(poses.values(), Flag::count).equalTo(Linear.of(BigDecimal.ONE)));
    for (Axis axis : Axis.ALL) {
      List<BigDecimal> sides =
          allowed.stream().map(pose -> item.extent(pose).along(axis)).sorted().toList();
      Linear extent =
          model.number(
              "d" + axis.id() + number, sides.get(0), sides.get(sides.size() - 1), mesh.base());
      if (!extent.isConstant()) {
        model.require(extent.equalTo(byPose(pose -> item.extent(pose).along(axis))));
      }
      add(
          model.number(
              axis.id() + number,
              start.along(axis),
              end.along(axis).subtract(sides.get(0)),
              mesh.step().along(axis)),
          extent);
    }
  }

  private void add(Linear low, Linear extent) {
    lows.add(low);
    extents.add(extent);
    highs.add(low.plus(extent));
  }

  /** Its place among the model's pieces. */
  int number() {
    return number;
  }

  Set<Pose> poses() {
    return poses.keySet();
  }

  @Override
  public Item item() {
    return item;
  }

  @Override
  public boolean isKept() {
    return kept;
  }

  @Override
  public Linear low(Axis axis) {
    return lows.get(axis.ordinal());
  }

  @Override
  public Linear high(Axis axis) {
    return highs.get(axis.ordinal());
  }

  @Override
  public Linear extent(Axis axis) {
    return extents.get(axis.ordinal());
  }

  @Override
  public Linear centre(Axis axis) {
    return low(axis)
        .plus(
            item.centreOfMass().isEmpty()
                ? extent(axis).times(Decimals.half(BigDecimal.ONE))
                : byPose(pose -> item.centre(pose).along(axis)));
  }

  @Override
  public Linear byPose(Function<Pose, BigDecimal> value) {
    List<BigDecimal> values = poses.keySet().stream().map(value).sorted().toList();
    BigDecimal least = values.get(0);
    return Linear.sum(
            poses.entrySet(),
            pose -> pose.getValue().times(value.apply(pose.getKey()).subtract(least)))
        .plus(least);
  }

  Placement placement(Solution solution) {
    Pose pose =
        poses.entrySet().stream()
            .filter(one -> solution.isSet(one.getValue()))
            .findFirst()
            .orElseThrow()
            .getKey();
    return new Placement(item.id(), Vector.of(axis -> solution.value(low(axis))), pose);
  }

  void hint(Program program, Placement placement) {
    Vector extent = item.extent(placement.pose());
    Vector centre = item.centre(placement.pose());
    poses.forEach(
        (pose, flag) ->
            program.hint(
                flag, item.extent(pose).equals(extent) && item.centre(pose).equals(centre)));
    for (Axis axis : Axis.ALL) {
      program.hint(low(axis), placement.position().along(axis));
      program.hint(extent(axis), extent.along(axis));
    }
  }
}
