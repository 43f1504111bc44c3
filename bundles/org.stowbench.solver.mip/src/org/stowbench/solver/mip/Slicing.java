package org.stowbench.solver.mip;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stowbench.core.model.Axis;
import org.stowbench.solver.mip.formulation.Cargo;
import org.stowbench.solver.mip.formulation.Formulation;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;
import org.stowbench.solver.mip.program.Divisors;

/**
 * Yan's slices. The bin is cut into slices of one step, none of which may be fuller than the one
 * under it, and filling a low slice is rewarded. That can cut off the lowest plan.
 */
final class Slicing {
  private Slicing() {}

  /** Adds the slices, and returns the height less their reward, times the floor's area. */
  static Linear impose(Formulation formulation, Linear height) {
    Model model = formulation.program();
    BigDecimal step = formulation.mesh().base();
    int count = Divisors.ceiling(height.most(), step).intValueExact();
    List<List<Linear>> areas = new ArrayList<>();
    for (Cargo piece : formulation.loose()) {
      Linear base =
          piece.byPose(
              pose -> piece.item().extent(pose).x().multiply(piece.item().extent(pose).y()));
      List<Flag> crossed = new ArrayList<>();
      for (int slice = 0; slice < count; slice++) {
        BigDecimal bottom = step.multiply(BigDecimal.valueOf(slice));
        Flag inside =
            model.implying(
                "slice",
                piece.low(Axis.Z).atMost(bottom),
                piece.high(Axis.Z).atLeast(bottom.add(step)),
                formulation.placed(piece).count().atLeast(BigDecimal.ONE));
        crossed.add(inside);
      }
      model.require(
          Linear.sum(crossed, flag -> flag.times(step)).equalTo(piece.extent(Axis.Z)),
          formulation.placed(piece));
      areas.add(crossed.stream().map(flag -> model.choose(flag, base, Linear.ZERO)).toList());
    }
    List<Linear> filled =
        IntStream.range(0, count)
            .mapToObj(slice -> Linear.sum(areas, own -> own.get(slice)))
            .toList();
    for (int slice = 1; slice < count; slice++) {
      model.require(filled.get(slice).atMost(filled.get(slice - 1)));
    }
    Linear reward =
        Linear.sum(
            IntStream.range(0, count).boxed().toList(),
            slice ->
                filled.get(slice).times(step.multiply(BigDecimal.valueOf(count - 1L - slice))));
    BigDecimal floor =
        formulation.berths().stream()
            .map(berth -> berth.bin().size().x().multiply(berth.bin().size().y()))
            .reduce(BigDecimal.ONE, BigDecimal::max);
    return height.times(floor).minus(reward);
  }
}
